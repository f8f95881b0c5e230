// rule: syntax.condition
// The condition of if needs parentheses.
if false {} // expect error