// rule: syntax.branch
// A branch or loop body may be any single statement.
var n = 0
while (n < 3) if (n == 1) n = n + 10 else n = n + 1
System.print(n) // expect: 11
