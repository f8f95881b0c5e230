// rule: expressions.and
// Nothing after a false operand is evaluated.
System.print("one") && System.print(null) && System.print("never")
// expect: one
// expect: null
