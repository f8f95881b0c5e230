// rule: syntax.module
// Two statements cannot share a line.
System.print(1) System.print(2) // expect error
