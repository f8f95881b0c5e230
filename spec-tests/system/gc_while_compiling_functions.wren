// rule: system.gc
// A collection may start just as the compiler begins a function, at any depth of nesting.
// Each round leaves less room before the megabyte at which a collection is likely to start.
import "meta" for Meta
var nested = Fn.new {|depth| "(" * depth + "Fn.new { Fn.new {} }" + ")" * depth }
var functions = (1..200).map {|n| nested.call(n % 40) }.join(", ")
var total = 0
for (round in 1..60) {
  System.gc()
  List.filled(90000 + round * 601, 0)
  total = total + Meta.compileExpression("[%(functions)]").call().count
}
System.print(total) // expect: 12000
