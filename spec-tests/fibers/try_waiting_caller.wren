// rule: fibers.cannot-call
// A fiber cannot run one that is waiting for it.
Fiber.new {
  var outer = Fiber.current
  Fiber.new {
    outer.try() // expect runtime error: Fiber has already been called.
  }.call()
}.call()
