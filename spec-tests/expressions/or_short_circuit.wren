// rule: expressions.or
// Nothing after a true operand is evaluated.
System.print(false) || System.print("two") || System.print("never")
// expect: false
// expect: two
