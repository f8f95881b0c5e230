// rule: divergences.done-caller
// A caller that has been aborted cannot catch an error.
// C VM: it gives the error to that fiber, which runs on from its abort.
var inner
var outer = Fiber.new {
  var waiting = Fiber.current
  inner = Fiber.new {
    waiting.transfer()
    Fiber.abort("Second.") // expect runtime error: Second.
  }
  inner.try()
  Fiber.abort("First.")
  System.print("never")
}
System.print(outer.try()) // expect: First.
inner.transfer()
