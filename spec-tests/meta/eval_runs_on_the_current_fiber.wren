// rule: meta.eval
// Evaluated code can yield from, and abort, the fiber that called eval.
import "meta" for Meta
var fiber = Fiber.new { Meta.eval("Fiber.yield(1)\nFiber.abort(\"stop\")") }
System.print(fiber.call()) // expect: 1
System.print(fiber.try()) // expect: stop
