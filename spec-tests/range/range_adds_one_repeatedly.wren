// rule: range.iterate
// A range adds 1 repeatedly, so it stalls at 2^53, and a NaN end counts down for ever.
var big = 2.pow(53)
System.print((big..big + 4).take(3).map {|n| n - big }.toList) // expect: [0, 0, 0]
System.print((0..Num.nan).take(3).toList) // expect: [0, -1, -2]
