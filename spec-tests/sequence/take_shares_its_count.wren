// rule: sequence.take
// An inner loop over the same view uses up the outer loop's steps.
var view = (1..5).take(2)
for (outer in view) {
  for (inner in view) System.print([outer, inner])
}
// expect: [1, 1]
// expect: [1, 2]
