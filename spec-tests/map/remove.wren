// rule: map.remove
// remove returns the value once, and the key can then be added again.
var map = {"a": 1, "b": 2}
System.print(map.remove("a")) // expect: 1
System.print(map.remove("a")) // expect: null
System.print(map) // expect: {b: 2}
System.print(map.remove("b")) // expect: 2
System.print(map.remove("b")) // expect: null
System.print(map) // expect: {}
map["a"] = 3
System.print(map) // expect: {a: 3}
