// rule: expressions.interpolation
// Interpolation evaluates every expression first and only then calls toString on each result.
var stack = [1, 2]
System.print("%(stack) popped %(stack.removeAt(-1))") // expect: [1] popped 2
