// rule: fibers.transfer-error
// The error reaches the try of the fiber that receives it, and the sender can be resumed.
var victim
var sender = Fiber.new {
  var local = "local"
  System.print([victim.transferError("sent"), local])
}
victim = Fiber.new {
  sender.transfer()
  System.print("never")
}
System.print(victim.try()) // expect: sent
System.print([victim.error, sender.error, sender.isDone]) // expect: [sent, null, false]
sender.call("resumed") // expect: [resumed, local]
