// rule: num.bitwise
// A boolean is not a bit.
1 & true // expect runtime error: Right operand must be a number.
