// rule: divergences.nesting
// Source nested a thousand deep is rejected.
// C VM: it runs this program, and crashes on one nested a few hundred times deeper.
import "meta" for Meta
var source = "(" * 1000 + "1" + ")" * 1000
System.print(Fiber.new { Meta.eval(source) }.try()) // expect: Could not compile source code.
