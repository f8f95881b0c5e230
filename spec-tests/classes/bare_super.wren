// rule: classes.bare-super
// Bare super takes its name from the method and its form from the call.
class Base {
  size { "getter" }
  size() { "no arguments" }
  size(a) { "one argument" }
}
class Derived is Base {
  construct new() {}
  size(a, b) { [super, super(), super(a), super { b }] }
}
System.print(Derived.new().size(1, 2)) // expect: [getter, no arguments, one argument, one argument]
