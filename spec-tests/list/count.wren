// rule: list.count
// Every element counts once, null, repeats and nested lists included.
var empty = []
var mixed = [null, "twice", "twice", [empty, empty, empty]]
System.print(empty.count) // expect: 0
System.print(mixed.count) // expect: 4
System.print([mixed].count) // expect: 1
