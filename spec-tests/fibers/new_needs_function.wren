// rule: fibers.new
// A fiber cannot be made from another fiber.
Fiber.new(Fiber.current) // expect runtime error: Argument must be a function.
