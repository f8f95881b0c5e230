// rule: classes.constructor-form
// A constructor cannot be written as: construct new
class Box {
  construct new {} // expect error
}
