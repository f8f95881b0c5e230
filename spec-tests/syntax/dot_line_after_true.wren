// rule: syntax.leading-dot
// A line that starts with a dot does not continue the literal true.
var value = true
  .toString // expect error
