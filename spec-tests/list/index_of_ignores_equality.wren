// rule: list.index-of
// indexOf and remove use built-in sameness and never call an overridden ==.
class Wild {
  construct new() {}
  ==(other) { true }
}
var list = [Wild.new()]
System.print([list.contains(Wild.new()), list.indexOf(Wild.new()), list.remove(Wild.new())]) // expect: [true, -1, null]
