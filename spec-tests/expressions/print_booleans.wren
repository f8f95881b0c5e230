// rule: expressions.literal
// The words true and false are values.
System.print(true) // expect: true
System.print(false) // expect: false
