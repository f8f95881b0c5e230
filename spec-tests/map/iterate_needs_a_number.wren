// rule: map.iterate
// A key is not an iterator.
var map = {"a": 1}
map.iterate("a") // expect runtime error: Iterator must be a number.
