// rule: fibers.propagation
// An error goes no further than the nearest try.
var outer = Fiber.new {
  var caught = Fiber.new { Fiber.new { Fiber.abort("deep") }.call() }.try()
  return "handled " + caught
}
System.print(outer.try()) // expect: handled deep
System.print(outer.error) // expect: null
