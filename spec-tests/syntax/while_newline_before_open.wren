// rule: syntax.condition
// No newline may come between while and its parenthesis.
while // expect error
(false) {}
