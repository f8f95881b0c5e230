// rule: fibers.abort
// An abort stops the fiber at once.
System.print("before") // expect: before
Fiber.abort("gave up") // expect runtime error: gave up
System.print("never")
