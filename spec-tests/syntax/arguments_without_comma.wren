// rule: syntax.arguments
// The call 9.clamp(1 5) is not in the grammar.
9.clamp(1 5) // expect error