// rule: syntax.list
// The literal [1 is not in the grammar.
[1 // expect error