// rule: syntax.conditional
// A conditional in the middle operand needs parentheses.
true ? true ? 1 : 2 : 3 // expect error
