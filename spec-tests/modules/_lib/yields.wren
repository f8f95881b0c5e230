// nontest
var Reply = Fiber.yield(Fiber.current)
