// rule: lexical.keyword
// The word in cannot name a variable.
var in = 1 // expect error
