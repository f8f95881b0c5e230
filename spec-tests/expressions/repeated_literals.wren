// rule: expressions.literal
// Literals that look alike keep their own values.
System.print(1) // expect: 1
System.print("1.0") // expect: 1.0
System.print(1.0) // expect: 1
System.print("null") // expect: null
System.print(2) // expect: 2
System.print(1) // expect: 1
