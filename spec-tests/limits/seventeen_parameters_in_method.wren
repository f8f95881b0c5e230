// rule: limits.parameters
// A method cannot have seventeen parameters.
class Wide {
  of(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q) {} // expect error
}
