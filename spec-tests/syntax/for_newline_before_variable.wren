// rule: syntax.for
// No newline may come before the loop variable.
for ( // expect error
  n in 1..2) {}
