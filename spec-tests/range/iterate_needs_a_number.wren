// rule: range.iterate
// The iterator of any other range must be a number.
(4..4).iterate("4") // expect runtime error: Iterator must be a number.
