// rule: expressions.and
// The result is the first false operand, or else the last.
System.print(false && 1) // expect: false
System.print(null && 1) // expect: null
System.print(0 && "last") // expect: last
System.print(1 && 2 && null && 3) // expect: null
System.print(true && false) // expect: false
