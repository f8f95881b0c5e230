// rule: fibers.call
// Each fiber returns to its own caller.
var inner = Fiber.new { Fiber.yield("inner pause") + "!" }
var outer = Fiber.new {
  System.print(inner.call())
  Fiber.yield("outer pause")
}
System.print(outer.call())
System.print(inner.call("resumed by root"))
// expect: inner pause
// expect: outer pause
// expect: resumed by root!
