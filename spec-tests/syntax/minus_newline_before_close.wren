// rule: syntax.operator-signature
// No newline may follow the parameter of the method -.
class Box {
  -(other // expect error
  ) {}
}
