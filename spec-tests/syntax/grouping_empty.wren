// rule: syntax.grouping
// A group holds exactly one expression and is closed.
() // expect error