// rule: lexical.keyword
// The word while cannot name a variable.
var while = 1 // expect error
