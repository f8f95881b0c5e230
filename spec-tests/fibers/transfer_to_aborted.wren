// rule: fibers.cannot-transfer
// An aborted fiber cannot be transferred to.
var fiber = Fiber.new { Fiber.abort("first") }
fiber.try()
fiber.transfer() // expect runtime error: Cannot transfer to an aborted fiber.
