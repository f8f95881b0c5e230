// rule: classes.super
// A super call may have any number of arguments up to sixteen.
class Base {
  of() { 0 }
  of(a) { a }
  of(a, b) { b }
  of(a, b, c) { c }
  of(a, b, c, d) { d }
  of(a, b, c, d, e) { e }
  of(a, b, c, d, e, f) { f }
  of(a, b, c, d, e, f, g) { g }
  of(a, b, c, d, e, f, g, h) { h }
  of(a, b, c, d, e, f, g, h, i) { i }
  of(a, b, c, d, e, f, g, h, i, j) { j }
  of(a, b, c, d, e, f, g, h, i, j, k) { k }
  of(a, b, c, d, e, f, g, h, i, j, k, l) { l }
  of(a, b, c, d, e, f, g, h, i, j, k, l, m) { m }
  of(a, b, c, d, e, f, g, h, i, j, k, l, m, n) { n }
  of(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) { o }
  of(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p) { p }
}
class Derived is Base {
  construct new() {}
  of() { super() }
  of(a) { -super(a) }
  of(a, b) { -super(a, b) }
  of(a, b, c) { -super(a, b, c) }
  of(a, b, c, d) { -super(a, b, c, d) }
  of(a, b, c, d, e) { -super(a, b, c, d, e) }
  of(a, b, c, d, e, f) { -super(a, b, c, d, e, f) }
  of(a, b, c, d, e, f, g) { -super(a, b, c, d, e, f, g) }
  of(a, b, c, d, e, f, g, h) { -super(a, b, c, d, e, f, g, h) }
  of(a, b, c, d, e, f, g, h, i) { -super(a, b, c, d, e, f, g, h, i) }
  of(a, b, c, d, e, f, g, h, i, j) { -super(a, b, c, d, e, f, g, h, i, j) }
  of(a, b, c, d, e, f, g, h, i, j, k) { -super(a, b, c, d, e, f, g, h, i, j, k) }
  of(a, b, c, d, e, f, g, h, i, j, k, l) { -super(a, b, c, d, e, f, g, h, i, j, k, l) }
  of(a, b, c, d, e, f, g, h, i, j, k, l, m) { -super(a, b, c, d, e, f, g, h, i, j, k, l, m) }
  of(a, b, c, d, e, f, g, h, i, j, k, l, m, n) { -super(a, b, c, d, e, f, g, h, i, j, k, l, m, n) }
  of(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) { -super(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) }
  of(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p) { -super(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p) }
}
var derived = Derived.new()
System.print(derived.of()) // expect: 0
System.print(derived.of(1)) // expect: -1
System.print(derived.of(1, 2)) // expect: -2
System.print(derived.of(1, 2, 3)) // expect: -3
System.print(derived.of(1, 2, 3, 4)) // expect: -4
System.print(derived.of(1, 2, 3, 4, 5)) // expect: -5
System.print(derived.of(1, 2, 3, 4, 5, 6)) // expect: -6
System.print(derived.of(1, 2, 3, 4, 5, 6, 7)) // expect: -7
System.print(derived.of(1, 2, 3, 4, 5, 6, 7, 8)) // expect: -8
System.print(derived.of(1, 2, 3, 4, 5, 6, 7, 8, 9)) // expect: -9
System.print(derived.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10)) // expect: -10
System.print(derived.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11)) // expect: -11
System.print(derived.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12)) // expect: -12
System.print(derived.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13)) // expect: -13
System.print(derived.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14)) // expect: -14
System.print(derived.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15)) // expect: -15
System.print(derived.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16)) // expect: -16
