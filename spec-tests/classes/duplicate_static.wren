// rule: classes.duplicate-method
// A class cannot define static size twice.
class Box {
  static size {}
  other {}
  static size {} // expect error
}
