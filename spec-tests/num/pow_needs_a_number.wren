// rule: num.pow
// The power must be a number.
3.pow("4") // expect runtime error: Power value must be a number.
