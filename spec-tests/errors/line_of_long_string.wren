// rule: errors.call-line
// A string that spans lines is on its last line.
1 + "one
two" // expect runtime error: Right operand must be a number.
