// rule: lexical.keyword
// The word super cannot name a variable.
var super = 1 // expect error
