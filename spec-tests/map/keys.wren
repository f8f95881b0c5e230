// rule: map.keys
// keys is a sequence of the keys.
System.print({3: "c", 1: "a", 2: "b"}.keys.toList.sort()) // expect: [1, 2, 3]
System.print({}.keys.toList) // expect: []
System.print({null: 1}.keys.toList) // expect: [null]
System.print(MapKeySequence.new({"a": 1}).toList) // expect: [a]
