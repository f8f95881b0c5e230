// rule: statements.continue
// A continue skips the rest of the body and tests the condition again.
var n = 0
while (n < 4) {
  n = n + 1
  if (n % 2 == 0) continue
  System.print(n)
}
// expect: 1
// expect: 3
