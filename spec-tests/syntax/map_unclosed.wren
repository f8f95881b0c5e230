// rule: syntax.map
// A map literal needs its closing brace, even if the file ends there.
var sides = {"triangle": 3, "square": 4 // expect error