// rule: list.insert
// A negative index is the element's place from the back once it is inserted.
var list = []
list.insert(-1, "b")
list.insert(-1, "d")
list.insert(-2, "c")
list.insert(-4, "a")
System.print(list) // expect: [a, b, c, d]
