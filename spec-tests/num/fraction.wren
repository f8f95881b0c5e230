// rule: num.fraction
// The fraction keeps the sign of the number.
System.print(6.25.fraction) // expect: 0.25
System.print((-6.25).fraction) // expect: -0.25
System.print(0.75.fraction) // expect: 0.75
System.print(6.fraction) // expect: 0
System.print((-Num.infinity).fraction) // expect: -0
System.print(Num.nan.fraction) // expect: nan
