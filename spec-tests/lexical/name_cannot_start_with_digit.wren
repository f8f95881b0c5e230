// rule: lexical.name
// A digit starts a number, not a name.
var 2nd // expect error
