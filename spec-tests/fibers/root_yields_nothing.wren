// rule: fibers.no-caller
// The program ends when the root fiber yields.
System.print("before") // expect: before
Fiber.yield()
System.print("never")
