// rule: map.new
// Each call makes a separate empty map.
var first = Map.new()
System.print(first) // expect: {}
first["a"] = 1
System.print(first) // expect: {a: 1}
System.print(Map.new()) // expect: {}
