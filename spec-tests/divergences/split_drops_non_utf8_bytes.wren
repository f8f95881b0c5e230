// rule: divergences.slice-keeps-bytes
// Strings may hold any bytes, so split and replace keep the bytes they do not match.
// C VM: slicing drops stray continuation bytes; it prints [97] and [97, 45, 98].
System.print("a\xa0,b".split(",")[0].bytes.toList) // expect: [97, 160]
System.print("a\xa0,b".replace(",", "-").bytes.toList) // expect: [97, 160, 45, 98]
