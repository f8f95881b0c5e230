// rule: fibers.cannot-call
// A finished fiber cannot be run by try(1).
var fiber = Fiber.new {}
fiber.call()
fiber.try(1) // expect runtime error: Cannot try a finished fiber.
