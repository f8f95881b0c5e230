// rule: syntax.list
// A newline does not separate elements.
[1
  2] // expect error
