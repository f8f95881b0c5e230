// rule: classes.super-constructor
// A constructor may run its superclass's at any point, or not at all.
class Base {
  construct new(a) { System.print("base %(a)") }
  construct named() { System.print("base named") }
}
class Middle is Base {}
class Derived is Middle {
  construct new() {
    System.print("derived")
    System.print(super(1) == this)
  }
  construct named() { super() }
  construct new(a) {}
}
Derived.new()
// expect: derived
// expect: base 1
// expect: true
Derived.named() // expect: base named
Derived.new(2)
