// rule: num.range
// The end of an inclusive range must be a number.
1.."9" // expect runtime error: Right hand side of range must be a number.
