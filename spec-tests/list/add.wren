// rule: list.add
// add appends one element and returns it.
var list = ["a"]
System.print(list.add("b")) // expect: b
System.print(list.add([1, 2])) // expect: [1, 2]
list.add(null)
System.print(list) // expect: [a, b, [1, 2], null]
