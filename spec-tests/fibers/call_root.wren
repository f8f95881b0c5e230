// rule: fibers.cannot-call
// The root fiber cannot be called.
var root = Fiber.current
Fiber.new {
  root.call() // expect runtime error: Cannot call root fiber.
}.call()
