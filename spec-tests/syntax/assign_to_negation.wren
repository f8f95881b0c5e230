// rule: syntax.assignment
// The expression -a cannot be assigned to.
var a
-a = 2 // expect error
