// rule: map.key-types
// A list cannot be looked up, even in an empty map.
var map = {}
map[[1]] // expect runtime error: Key must be a value type.
