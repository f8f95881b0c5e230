// rule: divergences.redeclared-number
// Defining an existing module variable again is a compile error whatever its value.
// C VM: a variable holding a number is mistaken for a forward reference; it prints null and then 2.
import "meta" for Meta
var Level = 1
System.print(Fiber.new { Meta.eval("var Level = 2") }.try()) // expect: Could not compile source code.
System.print(Level) // expect: 1
