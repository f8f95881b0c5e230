// rule: statements.for-variable
// The loop variable does not exist after the loop.
for (n in 1..2) {}
System.print(n) // expect error
