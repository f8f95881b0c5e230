// rule: limits.size
// A module may have a thousand variables.
import "meta" for Meta
Meta.eval((1..1000).map {|n| "var V%(n) = %(n)\n" }.join() + "System.print(V1 + V300 + V1000)")
// expect: 1301
