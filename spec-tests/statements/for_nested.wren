// rule: statements.for
// Two loops over one sequence each have their own iterator.
var pair = ["x", "y"]
for (a in pair) for (b in pair) System.print(a + b)
// expect: xx
// expect: xy
// expect: yx
// expect: yy
