// rule: system.gc
// A collection in the middle of compiling keeps the string that the lexer has just read.
// Each round leaves less room before the megabyte at which a collection is likely to start.
import "meta" for Meta
var functions = (0...200).map {|n| "Fn.new { (\"item %(n)\") }" }.join(", ")
var wrong = 0
for (round in 1..40) {
  System.gc()
  List.filled(100000 + round * 601, 0)
  var compiled = Meta.compileExpression("[%(functions)]").call()
  for (n in 0...200) if (compiled[n].call() != "item %(n)") wrong = wrong + 1
}
System.print(wrong) // expect: 0
