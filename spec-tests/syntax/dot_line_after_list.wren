// rule: syntax.leading-dot
// A line that starts with a dot does not continue the literal [1].
var value = [1]
  .toString // expect error
