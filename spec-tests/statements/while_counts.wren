// rule: statements.while
// The body runs until the condition is false.
var n = 3
while (n > 0) {
  System.print(n)
  n = n - 1
}
System.print("lift-off")
// expect: 3
// expect: 2
// expect: 1
// expect: lift-off
