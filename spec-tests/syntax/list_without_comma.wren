// rule: syntax.list
// The literal [1 2] is not in the grammar.
[1 2] // expect error