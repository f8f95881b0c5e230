// rule: syntax.precedence
// From tight to loose: sums, shifts, and, exclusive or, or, comparison.
System.print(1 << 2 + 1) // expect: 8
System.print(12 & 3 << 2) // expect: 12
System.print(5 ^ 6 & 3) // expect: 7
System.print(1 | 3 ^ 1) // expect: 3
System.print(4 < 1 | 8) // expect: true
System.print(6 & 2 == 2) // expect: true
