// rule: classes.duplicate-method
// A static and an instance method, or methods of two classes, may share a signature.
class One {
  construct new() {}
  new() { "instance new" }
  size { "instance" }
  static size { "static" }
}
class Two {
  static size { "other class" }
}
System.print(One.new().size) // expect: instance
System.print(One.new().new()) // expect: instance new
System.print(One.size) // expect: static
System.print(Two.size) // expect: other class
