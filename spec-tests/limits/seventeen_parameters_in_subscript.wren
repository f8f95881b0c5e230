// rule: limits.parameters
// A subscript cannot have seventeen parameters.
class Wide {
  [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q] {} // expect error
}
