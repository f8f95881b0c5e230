// rule: sequence.callbacks
// A class with call methods serves as a callback.
class Double {
  static call(n) { n * 2 }
  static call(total, n) { total + n * 2 }
}
System.print([1, 2].map(Double).toList) // expect: [2, 4]
System.print([1, 2].reduce(0, Double)) // expect: 6
