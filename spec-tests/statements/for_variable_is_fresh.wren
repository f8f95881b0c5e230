// rule: statements.for-variable
// Closures made in different rounds capture different variables.
var saved = []
for (n in 1..3) saved.add(Fn.new { n })
for (get in saved) System.print(get.call())
// expect: 1
// expect: 2
// expect: 3
