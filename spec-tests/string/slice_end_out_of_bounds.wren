// rule: string.slice
// An inclusive range cannot end at the length.
"planet"[0..6] // expect runtime error: Range end out of bounds.
