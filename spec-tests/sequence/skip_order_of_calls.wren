// rule: sequence.skip
// The source is asked first, and the count is compared even if the source has ended.
class Empty {
  static iterate(iterator) { System.print("asked") && false }
}
class Count {
  static >(other) { System.print("compared with %(other)") }
}
SkipSequence.new(Empty, Count).toList
// expect: asked
// expect: compared with 0
