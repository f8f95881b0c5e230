// rule: list.swap
// swap exchanges two elements, counted from either end.
var list = ["a", "b", "c"]
System.print(list.swap(0, 2)) // expect: null
System.print(list) // expect: [c, b, a]
list.swap(-1, 1)
System.print(list) // expect: [c, a, b]
list.swap(0, -3)
System.print(list) // expect: [c, a, b]
