// rule: syntax.map
// The literal {1} is not in the grammar.
var map = {1} // expect error