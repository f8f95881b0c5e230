// rule: expressions.call-order
// The left operand is evaluated before the right one.
System.print(System.print(1) + System.print(2) * System.print(3))
// expect: 1
// expect: 2
// expect: 3
// expect: 7
