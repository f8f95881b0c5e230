// rule: syntax.assignment
// The expression 1 + a.b cannot be assigned to.
var a
1 + a.b = 2 // expect error
