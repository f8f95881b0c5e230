// rule: num.rounding
// ceil rounds towards positive infinity.
System.print(4.1.ceil) // expect: 5
System.print(4.ceil) // expect: 4
System.print((-4.9).ceil) // expect: -4
System.print(1e20.ceil) // expect: 1e+20
System.print(Num.nan.ceil) // expect: nan
