// rule: syntax.map
// The literal {,} is not in the grammar.
var map = {,} // expect error