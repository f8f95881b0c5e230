// rule: classes.constructor-form
// A constructor cannot be written as: construct [index]
class Box {
  construct [index] {} // expect error
}
