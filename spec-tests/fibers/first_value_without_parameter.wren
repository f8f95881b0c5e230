// rule: fibers.first-value
// The first call's value is dropped when the fiber has no parameter; a missing value becomes null.
var plain = Fiber.new {
  var local = "mine"
  return [local, Fiber.yield()]
}
plain.call("dropped")
System.print(plain.call("kept")) // expect: [mine, kept]
System.print(Fiber.new {|v| v }.call()) // expect: null
