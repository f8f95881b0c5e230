// rule: limits.arguments
// Fifteen arguments leave room for a block or an assigned value.
class Wide {
  static of(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p) { o + p.call() }
  static [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o]=(value) { o + value }
}
System.print(Wide.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15) { 100 }) // expect: 115
System.print(Wide[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15] = 200) // expect: 215
