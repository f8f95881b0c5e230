// rule: list.slice
// A slice cannot start beyond the count.
[1, 2][3..-1] // expect runtime error: Range start out of bounds.
