// rule: statements.break
// A break skips the rest of the body and all later rounds.
var n = 0
while (true) {
  n = n + 1
  if (n == 3) break
  System.print(n)
}
System.print("out")
// expect: 1
// expect: 2
// expect: out
