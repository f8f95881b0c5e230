// rule: fibers.transfer
// A fiber that paused in a transfer can be resumed by call.
var root = Fiber.current
var worker = Fiber.new { root.transfer() + "!" }
worker.transfer()
System.print(worker.call("called")) // expect: called!
