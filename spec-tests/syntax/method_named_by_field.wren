// rule: syntax.method
// A method cannot be written as: _size {}
class Box {
  _size {} // expect error
}
