// rule: lexical.keyword
// The word static cannot name a variable.
var static = 1 // expect error
