// rule: syntax.precedence
// Multiplying, dividing and taking a remainder bind tighter than adding and subtracting.
System.print(2 + 3 * 4) // expect: 14
System.print(2 * 3 + 4) // expect: 10
System.print(20 - 12 / 4) // expect: 17
System.print(20 + 7 % 4) // expect: 23
