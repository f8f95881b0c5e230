// rule: classes.constructor-result
// A constructor cannot return a value, not even this.
class Box {
  construct new() {
    return this // expect error
  }
}
