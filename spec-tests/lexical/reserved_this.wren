// rule: lexical.keyword
// The word this cannot name a variable.
var this = 1 // expect error
