// rule: list.swap
// The first index is checked first.
[1, 2].swap(2, 2) // expect runtime error: Index 0 out of bounds.
