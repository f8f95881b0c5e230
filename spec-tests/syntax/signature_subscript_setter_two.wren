// rule: syntax.operator-signature
// A signature cannot be written as: [a]=(b, c)
class Box {
  [a]=(b, c) {} // expect error
}
