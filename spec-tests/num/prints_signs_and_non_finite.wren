// rule: num.to-string
// Negative numbers, negative zero, the infinities and NaN each have their own text.
System.print(-12.5) // expect: -12.5
System.print(-0) // expect: -0
System.print(-1.2345678901234e-300) // expect: -1.2345678901234e-300
System.print(1 / 0) // expect: infinity
System.print(-1 / 0) // expect: -infinity
System.print(0 / 0) // expect: nan
System.print(-(0 / 0)) // expect: nan
