// rule: syntax.map
// No newline may come between a key and its colon.
var map = {"a" // expect error
  : 1}
