// rule: fibers.new
// A fiber does nothing until it is called.
var fiber = Fiber.new { System.print("ran") }
System.print(fiber) // expect: instance of Fiber
fiber.call() // expect: ran
