// rule: num.classify
// Only NaN is NaN.
System.print(Num.nan.isNan) // expect: true
System.print((0 / 0).isNan) // expect: true
System.print(0.isNan) // expect: false
System.print(Num.infinity.isNan) // expect: false
