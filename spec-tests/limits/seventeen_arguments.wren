// rule: limits.arguments
// A call cannot have seventeen arguments.
System.print(
  "a", "b", "c", "d", "e", "f", "g", "h",
  "i", "j", "k", "l", "m", "n", "o", "p", "one too many") // expect error
