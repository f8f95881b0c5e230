// rule: num.arithmetic
// The four operators give the sum, difference, product and quotient.
System.print(9 + 4) // expect: 13
System.print(9 - 4) // expect: 5
System.print(4 - 9) // expect: -5
System.print(9 * 4) // expect: 36
System.print(9 / 4) // expect: 2.25
System.print(1.5 * -3) // expect: -4.5
