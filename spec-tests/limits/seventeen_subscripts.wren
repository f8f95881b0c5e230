// rule: limits.arguments
// A subscript cannot have seventeen arguments.
"text"[
  "a", "b", "c", "d", "e", "f", "g", "h",
  "i", "j", "k", "l", "m", "n", "o", "p", "one too many"] // expect error
