// rule: syntax.method
// A method cannot be written as: static static size {}
class Box {
  static static size {} // expect error
}
