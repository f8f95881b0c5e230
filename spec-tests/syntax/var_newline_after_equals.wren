// rule: syntax.variable
// The initializer may start on a later line.
var answer =

  42
System.print(answer) // expect: 42
