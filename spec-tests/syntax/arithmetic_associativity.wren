// rule: syntax.precedence
// Operators of one level group from the left.
System.print(10 - 4 - 3) // expect: 3
System.print(10 - 4 + 3) // expect: 9
System.print(48 / 4 / 2) // expect: 6
System.print(48 / 4 * 2) // expect: 24
System.print(5 * 7 % 4) // expect: 3
System.print(64 >> 2 << 1) // expect: 32
System.print(1 == 1 == true) // expect: true
