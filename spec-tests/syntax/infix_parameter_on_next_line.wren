// rule: syntax.operator-signature
// No newline may come before the parameter of +.
class Box {
  +( // expect error
    other) {}
}
