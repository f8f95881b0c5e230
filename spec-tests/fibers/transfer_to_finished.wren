// rule: fibers.cannot-transfer
// A finished fiber cannot be transferred to.
var fiber = Fiber.new {}
fiber.call()
fiber.transfer(1) // expect runtime error: Cannot transfer to a finished fiber.
