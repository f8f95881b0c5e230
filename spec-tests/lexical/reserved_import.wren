// rule: lexical.keyword
// The word import cannot name a variable.
var import = 1 // expect error
