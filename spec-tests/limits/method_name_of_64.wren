// rule: limits.method-name
// A method's name may have 64 characters, with any number of parameters.
class Wordy {
  static n_123456789_123456789_123456789_123456789_123456789_123456789_1a { "getter a" }
  static n_123456789_123456789_123456789_123456789_123456789_123456789_1b { "getter b" }
  construct n_123456789_123456789_123456789_123456789_123456789_123456789_12(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p) {}
}
System.print(Wordy.n_123456789_123456789_123456789_123456789_123456789_123456789_1a) // expect: getter a
System.print(Wordy.n_123456789_123456789_123456789_123456789_123456789_123456789_12(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16))
// expect: instance of Wordy
