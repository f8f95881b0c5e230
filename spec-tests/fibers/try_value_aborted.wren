// rule: fibers.cannot-call
// An aborted fiber cannot be run by try(_).
var broken = Fiber.new {|number| number.nothing }
System.print(broken.try(1)) // expect: Num does not implement 'nothing'.
broken.try(2) // expect runtime error: Cannot try an aborted fiber.
