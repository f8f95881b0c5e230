// rule: fibers.try
// try returns yielded and returned values as well as errors; only error tells them apart.
var f = Fiber.new {
  Fiber.yield("yielded")
  return "returned"
}
System.print([f.try(), f.try(), f.error]) // expect: [yielded, returned, null]
