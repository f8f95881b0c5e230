// rule: syntax.grouping
// A group holds exactly one expression and is closed.
(1, 2) // expect error