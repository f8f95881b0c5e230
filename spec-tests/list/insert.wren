// rule: list.insert
// The new element takes the index, and those from there on move up.
var list = []
System.print(list.insert(0, "c")) // expect: c
list.insert(0, "a")
list.insert(1, "b")
list.insert(3, "d")
System.print(list) // expect: [a, b, c, d]
