// rule: system.gc
// Compiling may need so much memory that garbage is collected. The code compiled so far survives.
import "meta" for Meta
var start = """
var before = "outer"
#!kind = "class"
class Box {
  #!kind = "method"
  static first { "first" }
  static last() {
"""
var end = """
    return "last"
  }
}
System.print([before, Box.first, Box.last()])
System.print(Box.attributes.self)
System.print(Box.attributes.methods)
"""
var filler = "Fn.new { 1 }\n"
for (doubling in 1..12) filler = filler + filler
System.gc()
Meta.eval("%(start)\nFn.new {\n%(filler)}\n%(end)")
// expect: [outer, first, last]
// expect: {null: {kind: [class]}}
// expect: {static first: {null: {kind: [method]}}}
