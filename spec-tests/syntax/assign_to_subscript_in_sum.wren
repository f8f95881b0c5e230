// rule: syntax.assignment
// The expression 1 + a[0] cannot be assigned to.
var a
1 + a[0] = 2 // expect error
