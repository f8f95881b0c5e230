// rule: classes.duplicate-method
// A class cannot define +(a) twice.
class Box {
  +(a) {}
  other {}
  +(a) {} // expect error
}
