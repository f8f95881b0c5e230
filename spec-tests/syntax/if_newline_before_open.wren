// rule: syntax.condition
// No newline may come between if and its parenthesis.
if // expect error
(false) {}
