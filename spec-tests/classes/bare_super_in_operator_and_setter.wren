// rule: classes.bare-super
// Bare super takes only the enclosing method's name: it works for operators, and in a setter it calls name(_).
class Base {
  +(n) { "base plus" }
  size=(n) { "base setter" }
  size(n) { "base method" }
}
class Sub is Base {
  construct new() {}
  +(n) { super(n) }
  size=(n) { super(n) }
}
System.print(Sub.new() + 1) // expect: base plus
System.print(Sub.new().size = 1) // expect: base method
