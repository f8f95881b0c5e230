// rule: syntax.newline-ends-statement
// A line cannot start with the operator +.
var total = 1
+ // expect error