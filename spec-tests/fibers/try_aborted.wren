// rule: fibers.cannot-call
// An aborted fiber cannot be run by try(), and that error is not caught.
var broken = Fiber.new { 1.nothing }
System.print(broken.try()) // expect: Num does not implement 'nothing'.
broken.try() // expect runtime error: Cannot try an aborted fiber.
