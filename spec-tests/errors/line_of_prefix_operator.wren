// rule: errors.call-line
// A failing prefix operator is on the line of its operand.
-
  "text" // expect runtime error: String does not implement '-'.
