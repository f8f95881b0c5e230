// rule: syntax.arguments
// No newline may come before a comma.
9.clamp(1
  , // expect error