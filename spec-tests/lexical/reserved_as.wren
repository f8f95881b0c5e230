// rule: lexical.keyword
// The word as cannot name a variable.
var as = 1 // expect error
