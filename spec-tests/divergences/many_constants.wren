// rule: divergences.no-bytecode-limits
// A body may hold more than 65,536 different constants.
// C VM: "A function may only contain 65536 unique constants."
import "meta" for Meta
var rows = (0..256).map {|row| (0..255).map {|n| row * 256 + n }.join(",") }
Meta.eval("System.print([%(rows.join(","))].count)") // expect: 65792
