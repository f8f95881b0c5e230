// rule: fibers.cannot-call
// An aborted fiber cannot be run by try().
var fiber = Fiber.new { Fiber.abort("first") }
fiber.try()
fiber.try() // expect runtime error: Cannot try an aborted fiber.
