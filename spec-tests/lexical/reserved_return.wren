// rule: lexical.keyword
// The word return cannot name a variable.
var return = 1 // expect error
