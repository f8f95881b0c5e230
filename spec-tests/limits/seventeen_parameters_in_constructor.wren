// rule: limits.parameters
// A constructor cannot have seventeen parameters.
class Wide {
  construct new(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q) {} // expect error
}
