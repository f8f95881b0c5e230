// rule: fibers.is-done
// A fiber is done only when its function has returned or failed.
var fiber = Fiber.new { Fiber.yield(Fiber.current.isDone) }
System.print(fiber.isDone) // expect: false
System.print(fiber.call()) // expect: false
System.print(fiber.isDone) // expect: false
fiber.call()
System.print(fiber.isDone) // expect: true
var failed = Fiber.new { null.missing }
failed.try()
System.print(failed.isDone) // expect: true
