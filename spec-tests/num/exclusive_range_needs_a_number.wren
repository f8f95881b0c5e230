// rule: num.range
// The end of an exclusive range must be a number.
1...null // expect runtime error: Right hand side of range must be a number.
