// rule: divergences.failed-compile
// A compilation that fails defines nothing, so the same source fails again.
// C VM: the undefined name is left holding its line number; the second attempt prints 1 and then null.
import "meta" for Meta
var attempt = Fn.new { Fiber.new { Meta.eval("System.print(ghost)") }.try() }
System.print(attempt.call()) // expect: Could not compile source code.
System.print(attempt.call()) // expect: Could not compile source code.
