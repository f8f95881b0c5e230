// rule: syntax.assignment
// The expression 1 cannot be assigned to.
var a
1 = 2 // expect error
