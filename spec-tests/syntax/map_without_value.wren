// rule: syntax.map
// A colon must be followed by a value.
var prices = {"tea": 2, "cake":} // expect error