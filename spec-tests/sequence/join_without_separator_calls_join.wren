// rule: sequence.join
// An override of join(_) also serves join().
class Custom is Sequence {
  construct new() {}
  join(separator) { "joined with <%(separator)>" }
}
System.print(Custom.new().join()) // expect: joined with <>
