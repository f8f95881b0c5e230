// rule: fibers.cannot-call
// An aborted fiber cannot be run by call().
var broken = Fiber.new { 1.nothing }
System.print(broken.try()) // expect: Num does not implement 'nothing'.
broken.call() // expect runtime error: Cannot call an aborted fiber.
