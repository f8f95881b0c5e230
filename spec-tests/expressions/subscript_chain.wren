// rule: expressions.subscript
// In a chain of subscripts only the last is a setter.
var rows = [[1, 2], [3, 4]]
rows[1][0] = rows[0][1] = 9
System.print(rows) // expect: [[1, 9], [9, 4]]
