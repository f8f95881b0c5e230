// rule: fibers.propagation
// A function keeps the variables of a fiber that was aborted.
var get
var fiber = Fiber.new {
  var kept = "kept"
  get = Fn.new { kept }
  Fiber.abort("stop")
}
fiber.try()
System.print(get.call()) // expect: kept
System.print(fiber.isDone) // expect: true
