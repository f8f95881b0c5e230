// rule: syntax.leading-dot
// A line that starts with a dot does not continue the literal "a".
var value = "a"
  .toString // expect error
