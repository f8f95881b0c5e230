// rule: object.is
// The test goes up the inheritance chain, never down or sideways, and ignores an overridden type.
class Plant {
  construct new() {}
  type { Num }
}
class Tree is Plant {}
class Fern is Plant {}
class Oak is Tree {
  construct new() {}
}
System.print(Oak.new() is Plant) // expect: true
System.print(Oak.new() is Fern) // expect: false
System.print(Plant.new() is Tree) // expect: false
System.print(Plant.new() is Num) // expect: false
