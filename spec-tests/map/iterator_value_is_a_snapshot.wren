// rule: map.iterate
// Each entry is a new object that does not follow the map.
var map = {"a": 1}
var iterator = map.iterate(null)
var entry = map.iteratorValue(iterator)
System.print(entry.type) // expect: MapEntry
System.print(entry == map.iteratorValue(iterator)) // expect: false
map["a"] = 2
System.print(entry.value) // expect: 1
