// rule: map.entry
// A MapEntry holds any key and value, and prints them around a colon.
var entry = MapEntry.new([1], "one")
System.print(entry.key) // expect: [1]
System.print(entry.value) // expect: one
System.print(entry.toString) // expect: [1]:one
