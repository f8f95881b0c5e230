// rule: syntax.operator-newline
// The expression +1 is not in the grammar.
System.print(+1) // expect error
