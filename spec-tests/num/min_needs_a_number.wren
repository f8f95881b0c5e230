// rule: num.min-max
// The argument of min must be a number.
3.min("8") // expect runtime error: Other value must be a number.
