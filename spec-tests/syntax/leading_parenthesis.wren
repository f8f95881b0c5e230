// rule: syntax.newline-ends-statement
// A parenthesis on the next line is not an argument list.
var size = "abc".count
(1)
System.print(size) // expect: 3
