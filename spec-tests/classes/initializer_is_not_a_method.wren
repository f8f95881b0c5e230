// rule: classes.constructor
// An instance cannot run its constructor again.
class Point {
  construct new() {}
}
Point.new().new() // expect runtime error: Point does not implement 'new()'.
