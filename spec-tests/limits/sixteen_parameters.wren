// rule: limits.parameters
// Every kind of parameter list may have sixteen names.
class Wide {
  construct new(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p) { System.print(a + p) }
  method(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p) { a + p }
  [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p] { a + p }
}
var wide = Wide.new(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16) // expect: 17
System.print(wide.method(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16)) // expect: 17
System.print(wide[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]) // expect: 17
