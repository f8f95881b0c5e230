// rule: syntax.operator-newline
// An expression goes on after an infix operator at the end of a line.
System.print(1 +

  2 *
  3 -
  4 ==
  3) // expect: true
