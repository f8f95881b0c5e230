// rule: fibers.transfer
// A tried fiber that transfers away and back is still protected.
var worker
var helper = Fiber.new { worker.transfer() }
worker = Fiber.new {
  helper.transfer()
  Fiber.abort("after the detour")
}
System.print(worker.try()) // expect: after the detour
