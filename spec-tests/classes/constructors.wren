// rule: classes.constructor
// A class may have several constructors, told apart by signature.
class Point {
  construct new() { show("origin") }
  construct new(x, y) { show(x + y) }
  construct polar(r, angle) { show(r) }
  show(what) { System.print(what) }
}
var point = Point.new() // expect: origin
Point.new(1, 2) // expect: 3
Point.polar(5, 0) // expect: 5
System.print(point is Point) // expect: true
System.print(point == Point.new(0, 0))
// expect: 0
// expect: false
