// rule: syntax.assignment
// The expression true && a cannot be assigned to.
var a
true && a = 2 // expect error
