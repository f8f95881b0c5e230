// rule: string.split
// A delimiter at an end or beside another leaves an empty piece.
System.print(",a".split(",")) // expect: [, a]
System.print("a,".split(",")) // expect: [a, ]
System.print("a,,b".split(",")) // expect: [a, , b]
System.print("a,,".split(",")) // expect: [a, , ]
System.print(",".split(",").count) // expect: 2
System.print("".split(",").count) // expect: 1
System.print("".split(",")[0] == "") // expect: true
