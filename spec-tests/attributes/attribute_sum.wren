// rule: attributes.value
// A value is a literal, not an expression.
#key = 1 + // expect error