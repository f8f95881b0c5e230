// rule: list.slice
// An inclusive range cannot end at the count.
[1, 2][0..2] // expect runtime error: Range end out of bounds.
