// rule: list.filled
// The list has the given size and every element is the given value.
System.print(List.filled(3, "x")) // expect: [x, x, x]
System.print(List.filled(1, null)) // expect: [null]
System.print(List.filled(0, "x")) // expect: []
System.print(List.filled(-0, "x")) // expect: []
var list = List.filled(2, 0)
list.add(1)
System.print(list) // expect: [0, 0, 1]
