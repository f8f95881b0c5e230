// rule: syntax.module
// A closing bracket cannot start a statement.
] // expect error
