// rule: num.shift
// The distance of a left shift must be a number.
1 << "2" // expect runtime error: Right operand must be a number.
