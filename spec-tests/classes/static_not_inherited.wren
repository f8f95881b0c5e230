// rule: classes.static
// A subclass does not inherit static methods.
class Parent {
  static family { "name" }
}
class Child is Parent {}
Child.family // expect runtime error: Child metaclass does not implement 'family'.
