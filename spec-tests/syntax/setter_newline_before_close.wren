// rule: syntax.operator-signature
// No newline may follow the parameter of the method size=.
class Box {
  size=(other // expect error
  ) {}
}
