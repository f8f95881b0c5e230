// rule: syntax.variable
// An equals sign needs an expression after it.
var a = // expect error