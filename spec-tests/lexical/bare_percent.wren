// rule: lexical.interpolation
// A percent sign not followed by ( is a compile error in an ordinary string.
var label = "50% off" // expect error