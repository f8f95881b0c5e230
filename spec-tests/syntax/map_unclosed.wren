// rule: syntax.map
// The literal {1: 2 is not in the grammar.
var map = {1: 2 // expect error