// rule: syntax.map
// A map literal key may be a unary expression, a call or an interpolated string.
var m = {-1: "neg", "abc".count: "call", !true: "not", "k%(1 + 1)": "interp"}
System.print([m[-1], m[3], m[false], m["k2"]]) // expect: [neg, call, not, interp]
