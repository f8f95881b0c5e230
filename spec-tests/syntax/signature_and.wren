// rule: syntax.operator-signature
// A signature cannot be written as: &&(a)
class Box {
  &&(a) {} // expect error
}
