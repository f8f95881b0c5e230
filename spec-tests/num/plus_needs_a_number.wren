// rule: num.arithmetic
// A string cannot be added to a number.
1 + "1" // expect runtime error: Right operand must be a number.
