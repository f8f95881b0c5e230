// rule: syntax.operator-signature
// A signature cannot be written as: ~()
class Box {
  ~() {} // expect error
}
