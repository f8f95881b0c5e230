// rule: syntax.conditional
// No newline may come before the colon.
true ? 1 // expect error
  : 2
