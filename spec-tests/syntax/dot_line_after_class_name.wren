// rule: syntax.leading-dot
// A line that starts with a dot continues a variable.
System
  .print("continued") // expect: continued
