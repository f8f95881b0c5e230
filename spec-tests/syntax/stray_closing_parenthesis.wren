// rule: syntax.module
// A closing_parenthesis cannot start a statement.
) // expect error
