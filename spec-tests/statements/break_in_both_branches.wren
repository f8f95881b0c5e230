// rule: statements.break
// Each of several breaks in one loop ends it.
var n = 0
while (true) if (n == 1) break else break
while (true) {
  if (n == 1) break else if (n == 2) break else break
  System.print(n + n + n + n)
}
System.print("out") // expect: out
