// rule: fibers.cannot-call
// A called fiber cannot call itself.
Fiber.new {
  Fiber.current.call() // expect runtime error: Fiber has already been called.
}.call()
