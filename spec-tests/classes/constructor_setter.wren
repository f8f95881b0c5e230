// rule: classes.constructor-form
// A constructor cannot be written as: construct new=(value)
class Box {
  construct new=(value) {} // expect error
}
