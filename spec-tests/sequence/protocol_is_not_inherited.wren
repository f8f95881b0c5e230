// rule: sequence.protocol
// A subclass that does not define iterate cannot be iterated.
class Hollow is Sequence {
  construct new() {}
}
Hollow.new().toList // expect runtime error: Hollow does not implement 'iterate(_)'.
