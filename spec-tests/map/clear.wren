// rule: map.clear
// clear empties the map itself, which can then be used again.
var map = {"a": 1, "b": 2}
var alias = map
System.print(map.clear()) // expect: null
System.print(alias.count) // expect: 0
System.print(alias["a"]) // expect: null
map.clear()
map["c"] = 3
System.print(alias) // expect: {c: 3}
