// rule: fibers.cannot-call
// An aborted fiber cannot be run by try(1).
var fiber = Fiber.new { Fiber.abort("first") }
fiber.try()
fiber.try(1) // expect runtime error: Cannot try an aborted fiber.
