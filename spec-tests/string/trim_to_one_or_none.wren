// rule: string.trim
// Trimming may leave one character or none.
System.print("a".trim()) // expect: a
System.print("a ".trimEnd()) // expect: a
System.print(" a".trimStart()) // expect: a
System.print(" a ".trim() == "a") // expect: true
System.print("  ".trim() == "") // expect: true
System.print("  ".trimStart() == "") // expect: true
System.print("  ".trimEnd() == "") // expect: true
System.print("€".trimEnd("€") == "") // expect: true
System.print("".trim() == "") // expect: true
System.print("".trimStart() == "") // expect: true
System.print("".trimEnd() == "") // expect: true
