// rule: expressions.or
// The result is the first true operand, or else the last.
System.print(0 || 1) // expect: 0
System.print(null || "second") // expect: second
System.print(false || null) // expect: null
System.print(null || false || 3 || 4) // expect: 3
