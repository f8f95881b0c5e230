// rule: lexical.keyword
// The word construct cannot name a variable.
var construct = 1 // expect error
