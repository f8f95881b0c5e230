// rule: lexical.keyword
// The word for cannot name a variable.
var for = 1 // expect error
