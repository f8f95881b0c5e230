// rule: syntax.parameters
// A signature cannot be written as: of(a b)
class Box {
  of(a b) {} // expect error
}
