// rule: list.subscript
// An index counts from the front, and a negative one from the back.
var list = ["a", "b", "c"]
System.print(list[0]) // expect: a
System.print(list[1]) // expect: b
System.print(list[2]) // expect: c
System.print(list[-1]) // expect: c
System.print(list[-3]) // expect: a
System.print(list[-0]) // expect: a
