// rule: num.remainder
// A zero divisor or an infinite dividend gives NaN.
System.print(17 % 0) // expect: nan
System.print((1 / 0) % 5) // expect: nan
System.print(-17 % (1 / 0)) // expect: -17
System.print(-15 % 5) // expect: -0
