// rule: syntax.for
// No newline may come between for and its parenthesis.
for // expect error
(n in 1..2) {}
