// rule: syntax.module
// A closing_bracket cannot start a statement.
] // expect error
