// rule: syntax.leading-dot
// A blank line ends a chain of calls.
var size = "abc".count

  .toString // expect error
