// rule: syntax.parameters
// A newline may not precede the ) of a non-empty parameter list.
class Pair {
  static of(a, b // expect error
  ) { [a, b] }
}
