// rule: list.subscript-setter
// Assignment replaces one element and gives the value assigned.
var list = ["a", "b", "c"]
System.print(list[0] = "x") // expect: x
list[2] = "z"
System.print(list) // expect: [x, b, z]
list[-1] = 3
list[-3] = 1
System.print(list) // expect: [1, b, 3]
