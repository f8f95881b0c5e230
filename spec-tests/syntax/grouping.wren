// rule: syntax.grouping
// Parentheses override precedence.
System.print((2 + 3) * 4) // expect: 20
System.print(10 - (4 - 3)) // expect: 9
System.print(-(((1 + 1)))) // expect: -2
