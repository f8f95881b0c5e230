// rule: scope.implicit-this
// A method takes a lowercase module variable's name for a call on this.
var limit = 3
class Meter {
  static read { limit } // expect runtime error: Meter metaclass does not implement 'limit'.
}
Meter.read
