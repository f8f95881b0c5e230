// rule: fibers.transfer
// A called fiber that transfers away and back still returns to its caller.
var worker
var helper = Fiber.new { worker.transfer("helped") }
worker = Fiber.new { helper.transfer() + " and done" }
System.print(worker.call()) // expect: helped and done
