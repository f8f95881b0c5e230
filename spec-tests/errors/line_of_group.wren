// rule: errors.call-line
// A closing parenthesis is part of the operand that it ends.
true + ("two
lines") // expect runtime error: Bool does not implement '+(_)'.
