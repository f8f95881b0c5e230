// rule: classes.field
// A field of another object cannot be named.
class Safe {
  peek(other) { other._code } // expect error