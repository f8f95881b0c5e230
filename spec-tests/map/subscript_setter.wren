// rule: map.subscript-setter
// Assignment adds an entry or replaces its value, and gives the value.
var map = {}
System.print(map["a"] = 1) // expect: 1
System.print(map["a"] = 2) // expect: 2
System.print(map) // expect: {a: 2}
map["a"] = null
System.print(map) // expect: {a: null}
