// rule: list.subscript
// A negative index may not pass the first element.
["a", "b"][-3] // expect runtime error: Subscript out of bounds.
