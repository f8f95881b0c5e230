// rule: syntax.leading-dot
// A line that starts with a dot does not continue a super call without a name.
class Child {
  toString {
    super
      .count // expect error
  }
}
