// rule: classes.superclass
// A class inherits from Object unless it names another.
class Plain {}
class Explicit is Object {}
class Derived is Plain {}
System.print(Plain.supertype) // expect: Object
System.print(Explicit.supertype) // expect: Object
System.print(Derived.supertype) // expect: Plain
