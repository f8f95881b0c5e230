// rule: statements.while
// The condition is evaluated once more than the body.
var n = 0
while (System.print(n = n + 1) < 3) {}
// expect: 1
// expect: 2
// expect: 3
