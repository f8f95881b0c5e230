// rule: classes.field
// Each instance has its own fields, which start as null.
class Pair {
  construct new() {}
  show() { System.print([_left, _right]) }
  left=(value) { _left = value }
  right=(value) { _right = value }
}
var one = Pair.new()
var two = Pair.new()
one.left = 1
two.right = 2
one.show() // expect: [1, null]
two.show() // expect: [null, 2]
