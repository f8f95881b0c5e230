// rule: classes.this
// This is the instance in an instance method and the class in a static one.
class Mirror {
  construct new() {}
  self { this }
  static self { this }
}
var mirror = Mirror.new()
System.print(mirror.self == mirror) // expect: true
System.print(Mirror.self == Mirror) // expect: true
