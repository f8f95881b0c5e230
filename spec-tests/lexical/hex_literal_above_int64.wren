// rule: lexical.number-range
// A hex literal of 2^63 is a compile error although a double holds it exactly.
var top = 0x8000000000000000 // expect error
