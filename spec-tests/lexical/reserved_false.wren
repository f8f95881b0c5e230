// rule: lexical.keyword
// The word false cannot name a variable.
var false = 1 // expect error
