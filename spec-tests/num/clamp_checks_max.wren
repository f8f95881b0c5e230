// rule: num.clamp
// The upper bound must be a number, even when it is not needed.
1.clamp(2, null) // expect runtime error: Max value must be a number.
