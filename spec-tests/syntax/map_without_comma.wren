// rule: syntax.map
// The literal {1: 2 3: 4} is not in the grammar.
var map = {1: 2 3: 4} // expect error