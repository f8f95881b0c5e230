// rule: num.min-max
// With a NaN on either side min and max return their argument; on a tie min keeps the receiver and max the argument.
var nan = Num.nan
System.print([nan.min(1), 1.min(nan), nan.max(1), 1.max(nan)]) // expect: [1, nan, 1, nan]
System.print([0.min(-0), 0.max(-0)]) // expect: [0, -0]
