// rule: fibers.yield-anywhere
// A fiber can yield from inside sort, toString and other callbacks that core methods make.
class Shy {
  construct new() {}
  toString { Fiber.yield("in toString") }
}
var f = Fiber.new {
  var sorted = [2, 1].sort {|a, b| Fiber.yield("in sort") }
  return "%(sorted) %([Shy.new()])"
}
System.print(f.call()) // expect: in sort
System.print(f.call(false)) // expect: in toString
System.print(f.call("ok")) // expect: [1, 2] [ok]
