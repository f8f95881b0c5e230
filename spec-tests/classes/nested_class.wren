// rule: classes.nested
// An inner class has its own this and fields, and the outer method's resume after it.
class Outer {
  construct new() {
    _name = "outer"
    __shared = "outer static"
  }
  run() {
    class Inner {
      construct new() { _other = "inner" }
      show() { [this, _name, _other, __shared] }
    }
    System.print(Inner.new().show()) // expect: [instance of Inner, null, inner, null]
    System.print([this, _name, __shared]) // expect: [instance of Outer, outer, outer static]
  }
}
Outer.new().run()
