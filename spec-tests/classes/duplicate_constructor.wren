// rule: classes.duplicate-method
// A class cannot define construct new() twice.
class Box {
  construct new() {}
  other {}
  construct new() {} // expect error
}
