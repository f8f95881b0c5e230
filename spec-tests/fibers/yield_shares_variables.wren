// rule: fibers.yield
// A paused fiber and its caller still share captured variables.
var fiber = Fiber.new {
  var level = 1
  Fiber.yield(Fn.new { level = level * 10 })
  System.print(level)
}
fiber.call().call()
fiber.call() // expect: 10
