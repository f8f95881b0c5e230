// rule: classes.static
// An instance does not have its class's static methods.
class Maths {
  construct new() {}
  static pi { 3 }
}
Maths.new().pi // expect runtime error: Maths does not implement 'pi'.
