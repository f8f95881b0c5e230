// rule: divergences.newline-after-equals
// A newline may follow the = of a field, a static field or a subscript.
// C VM: compile error.
class Box {
  construct new(list) {
    _field =
      1
    __shared =
      2
    list[0] =
      3
    System.print([_field, __shared, list]) // expect: [1, 2, [3]]
  }
}
Box.new([0])
