// rule: syntax.assignment
// The expression a.b() cannot be assigned to.
var a
a.b() = 2 // expect error
