// rule: range.as-sequence
// A range cannot be indexed.
(1..4)[0] // expect runtime error: Range does not implement '[_]'.
