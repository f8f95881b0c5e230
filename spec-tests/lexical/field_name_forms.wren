// rule: lexical.field-name
// One leading underscore makes a field, and two or more a static field.
class Marks {
  construct new(value) {
    _ = value
    _1_ = value
    __ = value
    ___x = value
  }
  show() { System.print([_, _1_, __, ___x]) }
}
var first = Marks.new(1)
Marks.new(2)
first.show() // expect: [1, 1, 2, 2]
