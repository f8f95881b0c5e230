// rule: divergences.done-caller
// A fiber whose caller has finished ends the program when it finishes.
// C VM: it resumes the finished fiber, and crashes.
var inner
var outer = Fiber.new {
  var waiting = Fiber.current
  inner = Fiber.new { waiting.transfer() }
  inner.call()
}
outer.call()
System.print("before") // expect: before
inner.transfer()
System.print("never")
