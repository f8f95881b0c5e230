// rule: fibers.cannot-call
// The root fiber cannot be called, though it has no caller and is not finished.
var worker = Fiber.new {|boss|
  System.print(boss.isDone) // expect: false
  boss.call() // expect runtime error: Cannot call root fiber.
}
worker.call(Fiber.current)
