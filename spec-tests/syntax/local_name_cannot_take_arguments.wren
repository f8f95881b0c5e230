// rule: syntax.callee
// A local shadows a method at parse time, so name(arguments) becomes a compile error.
class Shelf {
  static size(n) { n }
  static show(size) { size(1) } } // expect error
