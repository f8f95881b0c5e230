// rule: syntax.operator-newline
// The expression 1 ! 2 is not in the grammar.
System.print(1 ! 2) // expect error
