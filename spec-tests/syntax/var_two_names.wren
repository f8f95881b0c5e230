// rule: syntax.variable
// One var declares one variable.
var a, b // expect error
