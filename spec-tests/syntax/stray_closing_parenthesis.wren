// rule: syntax.module
// A closing parenthesis cannot start a statement.
) // expect error
