// rule: limits.parameters
// A function cannot have seventeen parameters.
Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q| a } // expect error
