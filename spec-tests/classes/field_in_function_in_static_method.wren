// rule: classes.field-placement
// A function inside a static method has no fields either.
class Box {
  static size { Fn.new { _size = 1 } } // expect error
}
