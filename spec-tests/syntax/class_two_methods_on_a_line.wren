// rule: syntax.class
// A class cannot be written as: class Box { a {} b {} }
class Box {
  a {} b {} // expect error
}
