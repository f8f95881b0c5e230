// rule: expressions.operator
// A class's operator is not tried when its instance is on the right.
class Metres {
  construct new() {}
  +(other) { "added" }
}
1 + Metres.new() // expect runtime error: Right operand must be a number.
