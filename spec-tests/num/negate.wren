// rule: num.negate
// Negation flips the sign, even of zero.
System.print(-(2 + 3)) // expect: -5
System.print(-(2 - 3)) // expect: 1
System.print(-(0)) // expect: -0
System.print(-(-0)) // expect: 0
