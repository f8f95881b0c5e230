// rule: syntax.method
// A method cannot be written as: static foreign size
class Box {
  static foreign size // expect error
}
