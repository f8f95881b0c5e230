// rule: map.keys
// keys and values are live views, not copies.
var m = {}
var keys = m.keys
var values = m.values
m["a"] = 1
System.print([keys.toList, values.toList]) // expect: [[a], [1]]
