// rule: lexical.keyword
// The word foreign cannot name a variable.
var foreign = 1 // expect error
