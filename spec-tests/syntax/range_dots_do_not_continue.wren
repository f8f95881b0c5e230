// rule: syntax.leading-dot
// A line that starts with two dots continues nothing.
var start = 1
start
  ..3 // expect error
