// rule: list.subscript
// The count is not an index.
["a", "b"][2] // expect runtime error: Subscript out of bounds.
