// rule: lexical.keyword
// The word class cannot name a variable.
var class = 1 // expect error
