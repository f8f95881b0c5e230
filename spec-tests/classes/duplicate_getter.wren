// rule: classes.duplicate-method
// A class cannot define size twice.
class Box {
  size {}
  other {}
  size {} // expect error
}
