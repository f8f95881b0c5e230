// rule: syntax.operator-newline
// An expression goes on after is or a range operator at the end of a line.
System.print(1..
  2 is
  Range) // expect: true
