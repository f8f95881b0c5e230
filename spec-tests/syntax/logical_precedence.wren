// rule: syntax.precedence
// From tight to loose: equality, and, or, the conditional.
System.print(false && 1 == false) // expect: false
System.print(1 == 2 && 3) // expect: false
System.print(null && 1 != 2) // expect: null
System.print(1 != 1 && 3) // expect: false
System.print(1 || false && 2) // expect: 1
System.print(false && 1 || 2) // expect: 2
System.print(1 || 2 == 3) // expect: 1
System.print(1 || 2 ? "a" : "b") // expect: a
System.print(false && 2 ? "a" : "b") // expect: b
System.print(true ? null : 1 || 2) // expect: null
