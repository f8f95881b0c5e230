// rule: fibers.cannot-call
// A finished fiber cannot be run by try().
var fiber = Fiber.new {}
fiber.call()
fiber.try() // expect runtime error: Cannot try a finished fiber.
