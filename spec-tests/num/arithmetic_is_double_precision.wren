// rule: num.arithmetic
// Results round to 53 bits and overflow to infinity.
System.print(0.1 + 0.2 == 0.3) // expect: false
System.print(16777216 + 1) // expect: 16777217
System.print(9007199254740991 + 1 - 9007199254740991) // expect: 1
System.print(9007199254740992 + 1 - 9007199254740992) // expect: 0
System.print(1e308 * 10) // expect: infinity
System.print(1e-300 / 1e300) // expect: 0
