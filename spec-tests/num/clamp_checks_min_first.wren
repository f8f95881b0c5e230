// rule: num.clamp
// The lower bound must be a number, and is checked first.
4.clamp("2", "6") // expect runtime error: Min value must be a number.
