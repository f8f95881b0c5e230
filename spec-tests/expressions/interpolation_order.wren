// rule: expressions.interpolation
// Interpolated expressions are evaluated from left to right.
var n = 1
System.print("%(n) %(n = n + 1) %(n)") // expect: 1 2 2
