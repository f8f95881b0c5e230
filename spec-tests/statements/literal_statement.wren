// rule: statements.expression
// A literal alone on a line does nothing.
"ignored"
42
null
System.print("printed") // expect: printed
