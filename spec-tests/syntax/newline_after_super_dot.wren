// rule: syntax.trailing-dot
// No newline may follow the dot after super.
class Child {
  describe { super. // expect error
    toString }
}
