// rule: list.sort
// An object with a call method is not a comparer.
class Rising {
  static call(a, b) { a < b }
}
[2, 1].sort(Rising) // expect runtime error: Comparer must be a function.
