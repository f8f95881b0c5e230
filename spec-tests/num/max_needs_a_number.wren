// rule: num.min-max
// The argument of max must be a number.
3.max(null) // expect runtime error: Other value must be a number.
