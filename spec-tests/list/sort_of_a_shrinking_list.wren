// rule: list.sort-order
// A comparer that empties the list makes the next subscript fail.
var list = [3, 1, 2]
list.sort {|a, b| list.clear() } // expect runtime error: Subscript out of bounds.
