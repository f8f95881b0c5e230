// rule: statements.for-variable
// Assigning to the for variable does not change the iteration, and the body may shadow it.
var seen = []
for (i in 1..3) {
  i = i * 10
  var i = i + 1
  seen.add(i)
}
System.print(seen) // expect: [11, 21, 31]
