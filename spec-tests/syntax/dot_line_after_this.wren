// rule: syntax.leading-dot
// A line starting with a dot does not continue a bare this.
class Chain {
  static go() {
    return this
      .name // expect error
  }
}
