// rule: syntax.parameters
// No newline may come before the end of a constructor's parameters.
class Box {
  construct new(a // expect error
  ) {}
}
