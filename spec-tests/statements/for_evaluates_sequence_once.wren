// rule: statements.for
// Changing the variable that held the sequence does not affect the loop.
var list = [1, 2]
for (n in System.print(list)) { // expect: [1, 2]
  list = null
  System.print(n)
}
// expect: 1
// expect: 2
