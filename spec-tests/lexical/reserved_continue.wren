// rule: lexical.keyword
// The word continue cannot name a variable.
var continue = 1 // expect error
