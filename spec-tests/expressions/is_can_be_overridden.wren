// rule: expressions.operator
// The is operator is an ordinary method of its left operand and ignores an overridden type getter.
class Liar {
  construct new() {}
  is(other) { "asked about %(other)" }
}
class Masked {
  construct new() {}
  type { Num }
}
System.print(Liar.new() is 42) // expect: asked about 42
System.print([Masked.new() is Num, Masked.new()]) // expect: [false, instance of Masked]
