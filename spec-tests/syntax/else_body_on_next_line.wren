// rule: syntax.branch
// The body of else must start on the same line.
if (true) 1 else // expect error

  {}
