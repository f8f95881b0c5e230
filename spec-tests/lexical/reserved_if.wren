// rule: lexical.keyword
// The word if cannot name a variable.
var if = 1 // expect error
