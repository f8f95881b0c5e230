// rule: expressions.assignment
// Assignment to a field, a static field or a captured variable has the new value.
class Box {
  construct new() {
    var outer
    System.print(_field = 1) // expect: 1
    System.print(__shared = 2) // expect: 2
    System.print(Fn.new { outer = 3 }.call()) // expect: 3
    System.print(Fn.new { _field = 4 }.call()) // expect: 4
  }
}
Box.new()
