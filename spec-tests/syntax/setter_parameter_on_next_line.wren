// rule: syntax.operator-signature
// No newline may come before the parameter of size=.
class Box {
  size=( // expect error
    other) {}
}
