// rule: lexical.keyword
// The word null cannot name a variable.
var null = 1 // expect error
