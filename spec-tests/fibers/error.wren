// rule: fibers.error
// A fiber has an error only once it is aborted.
var fiber = Fiber.new {
  Fiber.yield("not an error")
  [].missing
}
System.print(fiber.error) // expect: null
fiber.try()
System.print(fiber.error) // expect: null
fiber.try()
System.print(fiber.error) // expect: List does not implement 'missing'.
