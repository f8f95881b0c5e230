// rule: num.shift
// The distance of a right shift must be a number.
1 >> null // expect runtime error: Right operand must be a number.
