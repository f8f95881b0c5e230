// rule: syntax.branch
// The body of if must start on the same line.
if (true) // expect error

  {}
