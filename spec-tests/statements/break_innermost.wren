// rule: statements.break
// A break ends only the nearest loop, before or after an inner one.
var outer = 0
while (true) {
  if (outer == 2) break
  while (true) break
  System.print(outer = outer + 1)
  if (outer == 5) break
}
// expect: 1
// expect: 2
