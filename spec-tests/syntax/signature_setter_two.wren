// rule: syntax.operator-signature
// A signature cannot be written as: size=(a, b)
class Box {
  size=(a, b) {} // expect error
}
