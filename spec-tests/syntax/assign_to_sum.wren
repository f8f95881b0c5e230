// rule: syntax.assignment
// The expression 1 + a cannot be assigned to.
var a
1 + a = 2 // expect error
