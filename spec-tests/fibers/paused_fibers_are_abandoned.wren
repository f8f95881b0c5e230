// rule: fibers.no-caller
// The program ends with the root fiber, whatever other fibers have left to do.
Fiber.new {
  Fiber.yield()
  System.print("never")
}.call()
System.print("end") // expect: end
