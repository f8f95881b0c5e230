// rule: object.same
// An instance is not the same as a range that holds the same numbers.
class Span {
  construct new(from, to, extra) {
    _from = from
    _to = to
    _extra = extra
  }
}
System.print(Object.same(1...2, Span.new(1, 2, 0))) // expect: false
System.print(Object.same(Span.new(1, 2, 0), Span.new(1, 2, 0))) // expect: false
