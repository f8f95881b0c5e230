// rule: syntax.assignment
// The expression null cannot be assigned to.
var a
null = 2 // expect error
