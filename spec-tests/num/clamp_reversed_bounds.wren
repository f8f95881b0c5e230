// rule: num.clamp
// clamp tests the lower bound first and accepts reversed or NaN bounds.
System.print([5.clamp(9, 1), 20.clamp(9, 1), 5.clamp(Num.nan, Num.nan), Num.nan.clamp(1, 2)]) // expect: [9, 1, 5, nan]
