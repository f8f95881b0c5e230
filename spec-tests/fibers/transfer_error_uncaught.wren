// rule: fibers.transfer-error
// An uncaught transferred error is reported where the receiver was paused.
var victim = Fiber.new {
  Fiber.yield() // expect runtime error: sent
}
victim.call()
victim.transferError("sent")
