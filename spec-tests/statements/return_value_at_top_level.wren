// rule: statements.return-from-module
// A top-level return evaluates its value, even from inside a loop.
while (true) {
  return System.print(70) // expect: 70
}
System.print("never")
