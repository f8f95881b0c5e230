// rule: syntax.leading-dot
// A line starting with a dot does not continue a parenthesised expression.
var size = (1..3)
  .count // expect error
