// rule: syntax.leading-dot
// A line with only a comment ends a chain of calls.
var size = "abc".count
  // a remark
  .toString // expect error
