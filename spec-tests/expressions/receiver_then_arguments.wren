// rule: expressions.call-order
// The receiver is evaluated first, then each argument in turn.
System.print(System.print(9).clamp(System.print(1), System.print(5)))
// expect: 9
// expect: 1
// expect: 5
// expect: 5
