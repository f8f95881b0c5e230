// rule: fibers.suspend
// Fiber.suspend stops the whole program successfully, even under try.
System.print("before") // expect: before
Fiber.new { Fiber.suspend() }.try()
System.print("not reached")
