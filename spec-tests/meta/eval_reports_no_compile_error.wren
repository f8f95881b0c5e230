// rule: meta.eval
// A failed eval can be caught, and nothing is reported.
import "meta" for Meta
System.print(Fiber.new { Meta.eval("1 +") }.try()) // expect: Could not compile source code.
