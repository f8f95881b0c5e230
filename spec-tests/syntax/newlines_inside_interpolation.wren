// rule: syntax.interpolation
// Newlines are allowed at both ends of an interpolated expression.
var text = "<%(
  20 + 1
)>"
System.print(text) // expect: <21>
