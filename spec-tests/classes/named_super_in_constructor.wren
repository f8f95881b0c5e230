// rule: classes.super-constructor
// A named super call in a constructor looks for an ordinary method.
class Base {
  construct new() { System.print("initializer") }
  new() { System.print("method") }
}
class Derived is Base {
  construct new() { super.new() }
}
Derived.new() // expect: method
