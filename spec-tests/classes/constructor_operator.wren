// rule: classes.constructor-form
// A constructor cannot be written as: construct +(other)
class Box {
  construct +(other) {} // expect error
}
