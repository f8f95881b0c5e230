// rule: divergences.newline-after-parenthesis
// A newline may follow the parenthesis of any signature.
// C VM: compile error.
class Box {
  construct new(
  ) {}
  +(
    other) { other }
  -(
    other) { other }
  size=(
    value) { value }
}
var box = Box.new()
System.print([box + 1, box - 2, box.size = 3]) // expect: [1, 2, 3]
