// rule: expressions.list
// Elements are evaluated from left to right.
var n = 0
System.print([n = n + 1, n = n * 10, n, [n]]) // expect: [1, 10, 10, [10]]
