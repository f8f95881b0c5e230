// rule: list.remove-at
// removeAt closes the gap and returns what it removed.
var list = ["a", "b", "c", "d", "e", "f"]
System.print(list.removeAt(1)) // expect: b
System.print(list) // expect: [a, c, d, e, f]
System.print(list.removeAt(0)) // expect: a
System.print(list.removeAt(3)) // expect: f
System.print(list.removeAt(-1)) // expect: e
System.print(list.removeAt(-2)) // expect: c
System.print(list) // expect: [d]
System.print(list.removeAt(0)) // expect: d
System.print(list) // expect: []
