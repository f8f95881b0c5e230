// rule: divergences.no-bytecode-limits
// A branch may hold any amount of code.
// C VM: "Too much code to jump over."
import "meta" for Meta
var total = 0
Meta.eval("if (true) {\n" + "total = total + 1\n" * 7000 + "}")
System.print(total) // expect: 7000
