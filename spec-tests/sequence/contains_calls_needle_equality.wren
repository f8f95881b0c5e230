// rule: sequence.contains
// contains calls == on the value searched for, not on the elements.
class Wild {
  construct new() {}
  ==(other) { true }
}
System.print([[1].contains(Wild.new()), [Wild.new()].contains(1)]) // expect: [true, false]
