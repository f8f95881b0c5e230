// rule: syntax.grouping
// No newline may come before the closing parenthesis of a group.
(1 + 2 // expect error
)
