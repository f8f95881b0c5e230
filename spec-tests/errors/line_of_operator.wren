// rule: errors.call-line
// A failing operator is on the line where its right operand ends.
true +
  2 *
  3 // expect runtime error: Bool does not implement '+(_)'.
