// rule: system.gc
// An instance keeps its fields, its class, and that class's superclass, metaclass and attributes.
var make = Fn.new {
  class Base {
    static motto { "old" }
  }
  #!mark = "kept"
  class Pair is Base {
    construct new(left, right) {
      _left = left
      _right = right
    }
    static motto { "new" }
    toString { _left + _right }
    ! { _right + _left }
  }
  return Pair.new("a" + "b", "c" + "d")
}
var pair = make.call()
make = null
System.gc()
for (n in 1..100) {
  class Filler {}
  make = ["x" + "y", {n: "zz" + "zz"}, MapEntry.new(n, n)]
}
System.print(pair) // expect: abcd
System.print(!pair) // expect: cdab
System.print([pair.type, pair.type.type, pair.type.motto]) // expect: [Pair, Pair metaclass, new]
System.print(pair.type.supertype.motto) // expect: old
System.print(pair.type.attributes.self) // expect: {null: {mark: [kept]}}
