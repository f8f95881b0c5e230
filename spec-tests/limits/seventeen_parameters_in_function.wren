// rule: limits.parameters
// A function cannot have seventeen parameters.
Fn.new {|a1, a2, a3, a4, b1, b2, b3, b4, c1, c2, c3, c4, d1, d2, d3, d4, extra| a1 } // expect error
