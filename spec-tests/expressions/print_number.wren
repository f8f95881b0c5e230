// rule: expressions.literal
// A program prints a number.
System.print(42) // expect: 42
