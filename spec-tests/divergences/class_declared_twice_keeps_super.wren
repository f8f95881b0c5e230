// rule: divergences.class-declared-twice
// Each class made by one definition has its own superclass.
// C VM: both use the later superclass; it prints "blue".
class Red {
  colour { "red" }
}
class Blue {
  colour { "blue" }
}
var extend = Fn.new {|Base|
  class Painted is Base {
    construct new() {}
    colour { super.colour }
  }
  return Painted
}
var red = extend.call(Red)
extend.call(Blue)
System.print(red.new().colour) // expect: red
