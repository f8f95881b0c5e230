// rule: errors.trace
// The trace is that of the fiber that failed, not of its caller.
var fiber = Fiber.new {
  -null // expect runtime error: Null does not implement '-'.
}
fiber.call()
