// rule: classes.superclass
// A superclass defined further down is still null when the subclass is created.
System.print("starts") // expect: starts
class Child is Parent {} // expect runtime error: Class 'Child' cannot inherit from a non-class object.
class Parent {}
