// rule: classes.static-super
// In a static method super dispatches to Class, not to the superclass's static methods.
class Base {
  static greet() { "hello" }
}
class Sub is Base {
  static greet() { super.greet() } // expect runtime error: Class does not implement 'greet()'.
}
Sub.greet()
