// rule: classes.methods
// Methods with one name and zero to sixteen parameters are all different.
class Count {
  static of() { [] }
  static of(a) { [1, a, a] }
  static of(a, b) { [2, a, b] }
  static of(a, b, c) { [3, a, c] }
  static of(a, b, c, d) { [4, a, d] }
  static of(a, b, c, d, e) { [5, a, e] }
  static of(a, b, c, d, e, f) { [6, a, f] }
  static of(a, b, c, d, e, f, g) { [7, a, g] }
  static of(a, b, c, d, e, f, g, h) { [8, a, h] }
  static of(a, b, c, d, e, f, g, h, i) { [9, a, i] }
  static of(a, b, c, d, e, f, g, h, i, j) { [10, a, j] }
  static of(a, b, c, d, e, f, g, h, i, j, k) { [11, a, k] }
  static of(a, b, c, d, e, f, g, h, i, j, k, l) { [12, a, l] }
  static of(a, b, c, d, e, f, g, h, i, j, k, l, m) { [13, a, m] }
  static of(a, b, c, d, e, f, g, h, i, j, k, l, m, n) { [14, a, n] }
  static of(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) { [15, a, o] }
  static of(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p) { [16, a, p] }
}
System.print(Count.of()) // expect: []
System.print(Count.of(1)) // expect: [1, 1, 1]
System.print(Count.of(1, 2)) // expect: [2, 1, 2]
System.print(Count.of(1, 2, 3)) // expect: [3, 1, 3]
System.print(Count.of(1, 2, 3, 4)) // expect: [4, 1, 4]
System.print(Count.of(1, 2, 3, 4, 5)) // expect: [5, 1, 5]
System.print(Count.of(1, 2, 3, 4, 5, 6)) // expect: [6, 1, 6]
System.print(Count.of(1, 2, 3, 4, 5, 6, 7)) // expect: [7, 1, 7]
System.print(Count.of(1, 2, 3, 4, 5, 6, 7, 8)) // expect: [8, 1, 8]
System.print(Count.of(1, 2, 3, 4, 5, 6, 7, 8, 9)) // expect: [9, 1, 9]
System.print(Count.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10)) // expect: [10, 1, 10]
System.print(Count.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11)) // expect: [11, 1, 11]
System.print(Count.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12)) // expect: [12, 1, 12]
System.print(Count.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13)) // expect: [13, 1, 13]
System.print(Count.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14)) // expect: [14, 1, 14]
System.print(Count.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15)) // expect: [15, 1, 15]
System.print(Count.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16)) // expect: [16, 1, 16]
