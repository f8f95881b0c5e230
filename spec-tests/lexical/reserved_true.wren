// rule: lexical.keyword
// The word true cannot name a variable.
var true = 1 // expect error
