// rule: lexical.interpolation
// An interpolation must be closed.
var total = "The sum is %(1 + 2 // expect error