// rule: classes.constructor-form
// A constructor cannot be written as: static construct new()
class Box {
  static construct new() {} // expect error
}
