// rule: syntax.parameters
// A signature cannot be written as: of(_a)
class Box {
  of(_a) {} // expect error
}
