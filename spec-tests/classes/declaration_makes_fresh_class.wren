// rule: classes.declaration
// Each execution of a class declaration makes a new class with its own static fields.
var make = Fn.new {
  class Tally {
    static bump() { __n = (__n || 0) + 1 }
  }
  return Tally
}
var a = make.call()
var b = make.call()
a.bump()
System.print([a.bump(), b.bump(), a == b, {a: 1, b: 2}.count]) // expect: [2, 1, false, 2]
