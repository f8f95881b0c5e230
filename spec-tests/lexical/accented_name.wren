// rule: lexical.invalid-character
// A name cannot hold a letter outside ASCII.
var café = 1 // expect error
