// rule: syntax.list
// The literal [,] is not in the grammar.
[,] // expect error