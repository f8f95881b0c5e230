// rule: classes.duplicate-method
// A class cannot define put(a) twice.
class Box {
  put(a) {}
  other {}
  put(a) {} // expect error
}
