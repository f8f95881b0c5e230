// rule: range.min-max
// A NaN end gives way to the other end.
System.print((4..Num.nan).min) // expect: 4
System.print((4..Num.nan).max) // expect: 4
System.print((Num.nan..4).min) // expect: 4
System.print((Num.nan..4).max) // expect: 4
