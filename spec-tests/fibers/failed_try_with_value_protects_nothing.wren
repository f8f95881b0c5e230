// rule: fibers.cannot-call
// A try that cannot start does not shield the fiber that made it.
var done = Fiber.new {}
done.call()
var middle = Fiber.new { done.try(1) }
var outer = Fiber.new {
  middle.call()
  System.print("never")
}
System.print(outer.try()) // expect: Cannot try a finished fiber.
System.print(done.error) // expect: null
