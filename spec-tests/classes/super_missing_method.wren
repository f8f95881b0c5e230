// rule: classes.super
// The error for a failed super call names the superclass.
class Base {}
class Derived is Base {
  construct new() {}
  fly() { super.fly() } // expect runtime error: Base does not implement 'fly()'.
}
Derived.new().fly()
