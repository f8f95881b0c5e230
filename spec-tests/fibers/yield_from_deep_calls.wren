// rule: fibers.yield-anywhere
// A yield pauses every call on the fiber's stack.
class Well {
  static sum(n) { n == 0 ? Fiber.yield("bottom") : n + sum(n - 1) }
}
var fiber = Fiber.new { Well.sum(1000) }
System.print(fiber.call()) // expect: bottom
System.print(fiber.call(0.5)) // expect: 500500.5
