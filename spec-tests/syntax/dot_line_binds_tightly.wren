// rule: syntax.leading-dot
// A continued line attaches to the last operand, not to the whole expression.
var n = 9
var sum = 7 + n
  .sqrt
System.print(sum) // expect: 10
