// rule: classes.super
// Super can call a getter, a method, a setter or a method with a block.
class Base {
  size { "getter" }
  size=(value) { "setter " + value }
  run(block) { block.call() }
  join(a, b) { a + b }
}
class Derived is Base {
  construct new() {}
  size { "overridden" }
  size=(value) { "overridden" }
  test() {
    System.print(super.size) // expect: getter
    System.print(super.size = "called") // expect: setter called
    System.print(super.join("a", "b")) // expect: ab
    System.print(super.run { super.size }) // expect: getter
  }
}
Derived.new().test()
