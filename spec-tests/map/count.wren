// rule: map.count
// Only a new key raises the count, and only a key that is there lowers it.
var map = {}
System.print(map.count) // expect: 0
map["a"] = 1
map["b"] = null
map["a"] = 2
System.print(map.count) // expect: 2
map.remove("c")
System.print(map.count) // expect: 2
map.remove("b")
System.print(map.count) // expect: 1
