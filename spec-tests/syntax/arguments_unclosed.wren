// rule: syntax.arguments
// The call 9.min(1 is not in the grammar.
9.min(1 // expect error