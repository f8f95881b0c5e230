// rule: fibers.try
// The protection of try lasts until the fiber yields; a later call is unprotected.
var f = Fiber.new {
  Fiber.yield()
  Fiber.abort("second half") // expect runtime error: second half
}
f.try()
f.call()
