// rule: list.filled
// Every element is the same object.
var rows = List.filled(2, [])
rows[0].add("x")
System.print(rows) // expect: [[x], [x]]
