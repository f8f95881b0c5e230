// rule: syntax.precedence
// A leading minus is an operator, so a method call on the literal binds first.
System.print(-7.abs) // expect: -7
System.print(-2.5.floor) // expect: -2
System.print(-3.pow(2)) // expect: -9
