// rule: fibers.no-caller
// When a fiber with no caller finishes, the program ends successfully without resuming main.
Fiber.new { System.print("last words") }.transfer() // expect: last words
System.print("not reached")
