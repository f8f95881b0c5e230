// rule: classes.no-default-constructor
// A subclass does not inherit constructors.
class Parent {
  construct new() {}
}
class Child is Parent {}
Child.new() // expect runtime error: Child metaclass does not implement 'new()'.
