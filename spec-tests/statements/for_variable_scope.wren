// rule: statements.for-variable
// The loop variable shadows an outer one in the body only.
var n = 2
for (n in 1..n) System.print(n * 10)
// expect: 10
// expect: 20
System.print(n) // expect: 2
