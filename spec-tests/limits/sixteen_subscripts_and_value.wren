// rule: limits.arguments
// A subscript setter's value would be a seventeenth argument.
"text"[
  "a", "b", "c", "d", "e", "f", "g", "h",
  "i", "j", "k", "l", "m", "n", "o", "p"] = "one too many" // expect error
