// rule: lexical.keyword
// The word else cannot name a variable.
var else = 1 // expect error
