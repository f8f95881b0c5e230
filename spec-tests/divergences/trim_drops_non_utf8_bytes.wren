// rule: divergences.trim-keeps-bytes
// Trimming removes only the characters asked for, and keeps bytes that are not UTF-8.
// C VM: it trims every undecodable byte from the end and takes any two such bytes for equal; it prints [99, 97, 102], [97] and [97].
System.print("caf\xe9 ".trim().bytes.toList) // expect: [99, 97, 102, 233]
System.print(" \xa0a".trimStart().bytes.toList) // expect: [160, 97]
System.print("\xe9a".trimStart("\xff").bytes.toList) // expect: [233, 97]
