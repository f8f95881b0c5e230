// rule: classes.duplicate-method
// A class cannot define size=(a) twice.
class Box {
  size=(a) {}
  other {}
  size=(a) {} // expect error
}
