// rule: divergences.class-declared-twice
// A subclass declaration may run more than once.
// C VM: each run shifts the shared bytecode's field slots again, so the old instance reads the wrong field; it prints "right".
class Padded {
  pad { _pad }
}
var make = Fn.new {
  class Pair is Padded {
    construct new() {
      _left = "left"
      _right = "right"
    }
    left { _left }
  }
  return Pair
}
var pair = make.call().new()
make.call()
System.print(pair.left) // expect: left
