// rule: expressions.literal
// The word null is a value.
System.print(null) // expect: null
