// rule: syntax.branch
// The body of for must start on the same line.
for (n in 1..2) // expect error

  {}
