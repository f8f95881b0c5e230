// rule: divergences.no-bytecode-limits
// A function may capture more than 256 variables.
// C VM: it writes past the end of a table in its compiler.
import "meta" for Meta
var declare = Fn.new {|range| range.map {|n| "var v%(n) = %(n)\n" }.join() }
var all = (1..300).map {|n| "v%(n)" }.join(", ")
var inner = "Fn.new {\n%(declare.call(151..300))return Fn.new { [%(all)] }.call()\n}.call()"
Meta.eval("{\n%(declare.call(1..150))System.print(%(inner).reduce {|a, b| a + b })\n}")
// expect: 45150
