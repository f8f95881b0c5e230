// rule: syntax.module
// A closing brace cannot start a statement.
} // expect error
