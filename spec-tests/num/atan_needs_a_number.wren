// rule: num.atan2
// The x coordinate must be a number.
1.atan("2") // expect runtime error: x value must be a number.
