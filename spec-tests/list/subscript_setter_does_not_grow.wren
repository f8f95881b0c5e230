// rule: list.subscript-setter
// Assigning at the count does not append.
var list = ["a"]
list[1] = "b" // expect runtime error: Subscript out of bounds.
