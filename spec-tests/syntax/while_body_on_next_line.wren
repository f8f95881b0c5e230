// rule: syntax.branch
// The body of while must start on the same line.
while (false) // expect error

  {}
