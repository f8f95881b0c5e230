// rule: fibers.cannot-call
// A finished fiber cannot be run by call().
var fiber = Fiber.new {}
fiber.call()
fiber.call() // expect runtime error: Cannot call a finished fiber.
