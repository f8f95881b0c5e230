// rule: classes.constructor-form
// A constructor cannot be written as: construct ()
class Box {
  construct () {} // expect error
}
