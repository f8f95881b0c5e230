// rule: syntax.operator-signature
// No newline may follow the parameter of size=.
class Box {
  size=(other // expect error
  ) {}
}
