// rule: num.comparison
// A number cannot be compared with null.
1 < null // expect runtime error: Right operand must be a number.
