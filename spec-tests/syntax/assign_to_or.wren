// rule: syntax.assignment
// The expression false || a cannot be assigned to.
var a
false || a = 2 // expect error
