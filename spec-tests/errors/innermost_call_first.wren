// rule: errors.trace
// The first line of a trace is the call that failed.
class Chain {
  static outer() { inner() }
  static inner() { -null } // expect runtime error: Null does not implement '-'.
}
Chain.outer()
