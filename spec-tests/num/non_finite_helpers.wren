// rule: num.classify
// NaN has sign 0 and prints unsigned; infinity is not an integer and has fraction 0.
System.print([Num.nan.sign, -Num.nan, 5 % 0, 5 % Num.infinity]) // expect: [0, nan, nan, 5]
System.print([Num.infinity.isInteger, Num.infinity.fraction, -Num.infinity]) // expect: [false, 0, -infinity]
