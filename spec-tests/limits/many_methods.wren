// rule: limits.size
// A class may have a thousand methods.
import "meta" for Meta
var methods = (1..1000).map {|n| "static m%(n) { %(n) }\n" }.join()
Meta.eval("class Many {\n%(methods)}\nSystem.print(Many.m1 + Many.m300 + Many.m1000)")
// expect: 1301
