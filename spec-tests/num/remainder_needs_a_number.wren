// rule: num.remainder
// The divisor must be a number.
17 % "5" // expect runtime error: Right operand must be a number.
