// rule: classes.field-placement
// A static method has no fields.
class Box {
  size { _size }
  static size { _size } // expect error
}
