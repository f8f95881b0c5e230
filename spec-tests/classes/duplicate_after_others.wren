// rule: classes.duplicate-method
// A duplicate is found wherever it stands, whatever its parameters are called.
class Box {
  first {}
  put(a) {}
  put(b) {} // expect error
}
