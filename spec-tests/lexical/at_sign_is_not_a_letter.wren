// rule: lexical.invalid-character
// The at sign, next to the letters in ASCII, is not part of a name.
var a@b = 1 // expect error
