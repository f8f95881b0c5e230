// rule: divergences.nan-payload
// Num.fromString gives a plain NaN whatever stands in the parentheses after nan.
// C VM: the payload becomes the tag bits of a boxed value, so text can forge any value; it prints false.
System.print(Num.fromString("nan(0x4000000000002)")) // expect: nan
