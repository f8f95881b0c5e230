// rule: list.remove-at
// The count is not an index.
[1, 2].removeAt(2) // expect runtime error: Index out of bounds.
