// rule: syntax.brace
// A statement cannot start with a map literal.
{"key": 1} // expect error
