// rule: syntax.operator-newline
// An expression goes on after a prefix operator at the end of a line.
System.print(-

  1) // expect: -1
System.print(!
  true) // expect: false
System.print(~
  4294967295) // expect: 0
