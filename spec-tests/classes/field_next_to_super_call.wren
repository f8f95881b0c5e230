// rule: classes.field-privacy
// A field used straight after a super call is still the subclass's own.
class Base {
  construct new() { _size = 1 }
  size { _size }
}
class Derived is Base {
  construct new() {
    super()
    _size = 20
  }
  size { super.size + _size }
}
System.print(Derived.new().size) // expect: 21
