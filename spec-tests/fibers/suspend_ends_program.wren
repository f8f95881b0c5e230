// rule: fibers.suspend
// Fiber.suspend stops the whole program successfully, even under try.
var sleeper = Fiber.new {
  System.print("dozing off") // expect: dozing off
  Fiber.suspend()
  System.print("never in the fiber")
}
sleeper.try()
System.print("never in its caller")
