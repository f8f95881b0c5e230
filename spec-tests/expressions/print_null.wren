// rule: expressions.literal
// The word null is a value, which is neither zero nor false.
System.print(0) // expect: 0
System.print(null) // expect: null
System.print(false) // expect: false
