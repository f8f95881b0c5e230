// rule: classes.super-constructor
// The superclass must have a constructor of the same name.
class Base {
  construct new() {}
}
class Derived is Base {
  construct make(a) { super(a) } // expect runtime error: Base does not implement 'init make(_)'.
}
Derived.make(1)
