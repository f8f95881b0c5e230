// rule: lexical.keyword
// The word is cannot name a variable.
var is = 1 // expect error
