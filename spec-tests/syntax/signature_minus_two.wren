// rule: syntax.operator-signature
// A signature cannot be written as: -(a, b)
class Box {
  -(a, b) {} // expect error
}
