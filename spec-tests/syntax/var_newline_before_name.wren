// rule: syntax.variable
// The name must be on the line of its var.
var // expect error
  Late
