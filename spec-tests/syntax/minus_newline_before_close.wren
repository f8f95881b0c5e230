// rule: syntax.operator-signature
// No newline may follow the parameter of -.
class Box {
  -(other // expect error
  ) {}
}
