// rule: classes.missing-method
// A superclass does not gain the methods of its subclass.
class Parent {
  construct new() {}
}
class Child is Parent {
  play() {}
}
Parent.new().play() // expect runtime error: Parent does not implement 'play()'.
