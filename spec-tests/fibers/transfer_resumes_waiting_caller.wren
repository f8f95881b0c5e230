// rule: fibers.transfer
// A transfer to a fiber waiting in call resumes it, and the callee stays marked as called.
var main = Fiber.current
var child = Fiber.new { main.transfer("jumped") }
System.print(child.call()) // expect: jumped
System.print(child.isDone) // expect: false
System.print(Fiber.new { child.call() }.try()) // expect: Fiber has already been called.
