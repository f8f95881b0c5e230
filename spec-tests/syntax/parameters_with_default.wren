// rule: syntax.parameters
// A signature cannot be written as: of(a = 1)
class Box {
  of(a = 1) {} // expect error
}
