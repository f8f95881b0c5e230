// rule: classes.constructor-form
// A constructor cannot be a setter.
class Box {
  construct filled=(value) { // expect error
    _value = value
  }
}
