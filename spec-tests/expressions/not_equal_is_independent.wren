// rule: expressions.operator
// Overriding == does not change !=.
class Any {
  construct new() {}
  ==(other) { true }
}
System.print([Any.new() == 1, Any.new() != 1, 1 == Any.new()]) // expect: [true, true, false]
