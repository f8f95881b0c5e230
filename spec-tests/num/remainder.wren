// rule: num.remainder
// The remainder has the sign of the left operand and may have a fraction.
System.print(17 % 5) // expect: 2
System.print(19 % 5) // expect: 4
System.print(-17 % 5) // expect: -2
System.print(17 % -5) // expect: 2
System.print(-17 % -5) // expect: -2
System.print(15 % 5) // expect: 0
System.print(3 % 5) // expect: 3
System.print(7.75 % 2.5) // expect: 0.25
System.print(1e22 % 7) // expect: 4
