// rule: fibers.cannot-call
// An aborted fiber cannot be run by call().
var fiber = Fiber.new { Fiber.abort("first") }
fiber.try()
fiber.call() // expect runtime error: Cannot call an aborted fiber.
