// rule: expressions.map
// A key that a map cannot hold is a runtime error.
var map = {[]: 1} // expect runtime error: Key must be a value type.
