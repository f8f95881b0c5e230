// rule: fibers.cannot-call
// An aborted fiber cannot be run by call(1).
var fiber = Fiber.new { Fiber.abort("first") }
fiber.try()
fiber.call(1) // expect runtime error: Cannot call an aborted fiber.
