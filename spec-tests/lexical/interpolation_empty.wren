// rule: lexical.interpolation
// An interpolation must hold an expression.
var greeting = "Hello, %()" // expect error