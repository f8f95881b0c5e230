// rule: lexical.field-name
// A word with a leading underscore cannot name a variable.
var _hidden = 1 // expect error
