// rule: expressions.truth
// Empty collections are true, and so is an object whose ! says otherwise.
class Contrary {
  construct new() {}
  ! { true }
}
for (value in [[], {}, 0...0, Contrary, Contrary.new()]) System.write(value ? "T" : "F")
System.print() // expect: TTTTT
