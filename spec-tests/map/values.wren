// rule: map.values
// values is a sequence of the values, repeats included.
System.print({"a": 2, "b": 1, "c": 2}.values.toList.sort()) // expect: [1, 2, 2]
System.print({}.values.toList) // expect: []
System.print({1: false}.values.toList) // expect: [false]
System.print(MapValueSequence.new({"a": 1}).toList) // expect: [1]
