// rule: divergences.for-at-local-limit
// A for loop needs room for three locals.
// C VM: its compiler corrupts its own state.
import "meta" for Meta
var locals = (1..253).map {|n| "var v%(n)\n" }.join()
System.print(Fiber.new { Meta.eval("{\n%(locals)for (n in 1..1) {}\n}") }.try())
// expect: Could not compile source code.
