// rule: lexical.keyword
// The word var cannot name a variable.
var var = 1 // expect error
