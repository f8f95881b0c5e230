// rule: syntax.module
// A closing_brace cannot start a statement.
} // expect error
