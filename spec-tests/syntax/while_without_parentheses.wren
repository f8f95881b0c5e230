// rule: syntax.condition
// The condition of while needs parentheses.
while false {} // expect error