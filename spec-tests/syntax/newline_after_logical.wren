// rule: syntax.operator-newline
// An expression goes on after && or || at the end of a line.
System.print(1 &&

  2) // expect: 2
System.print(null ||

  3) // expect: 3
