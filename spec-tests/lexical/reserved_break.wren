// rule: lexical.keyword
// The word break cannot name a variable.
var break = 1 // expect error
