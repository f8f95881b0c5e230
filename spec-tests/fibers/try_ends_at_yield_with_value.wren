// rule: fibers.try
// A yield with a value also ends the protection of try.
var fiber = Fiber.new {
  Fiber.yield("paused")
  Fiber.abort("unprotected") // expect runtime error: unprotected
}
System.print(fiber.try()) // expect: paused
fiber.call()
