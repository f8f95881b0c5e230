// rule: fibers.error
// A fiber keeps its error when nothing else refers to it.
var fiber = Fiber.new { null.missing }
fiber.try()
System.gc()
for (n in 1..50) "x" * n
System.print(fiber.error) // expect: Null does not implement 'missing'.
