// rule: object.same
// Object.same never calls an overridden ==.
class Contrary {
  construct new() {}
  ==(other) { !Object.same(this, other) }
}
var one = Contrary.new()
System.print(Object.same(one, one)) // expect: true
System.print(Object.same(one, Contrary.new())) // expect: false
