// rule: fibers.abort
// Only null means no error: aborting with false does abort.
var f = Fiber.new {
  Fiber.abort(false)
  System.print("not reached")
}
System.print([f.try(), f.error, f.isDone]) // expect: [false, false, true]
