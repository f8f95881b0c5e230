// rule: statements.continue
// A continue moves a for loop to its next element.
for (n in 1..4) {
  var half = n / 2
  if (!half.isInteger) continue
  System.print(half)
}
// expect: 1
// expect: 2
