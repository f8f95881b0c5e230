// rule: classes.foreign-class
// A foreign class may have static fields and a superclass without fields.
class Base {}
foreign class Handle is Base {
  static open() { __count = (__count || 0) + 1 }
}
System.print(Handle.open()) // expect: 1
System.print(Handle.supertype) // expect: Base
