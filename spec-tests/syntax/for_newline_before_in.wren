// rule: syntax.for
// No newline may come before in.
for (n // expect error
  in 1..2) {}
