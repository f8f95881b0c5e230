// rule: syntax.precedence
// Comparison binds tighter than equality.
System.print(true == 1 < 2) // expect: true
System.print(false != 2 >= 3) // expect: false
System.print(2 <= 1 == 1 > 2) // expect: true
