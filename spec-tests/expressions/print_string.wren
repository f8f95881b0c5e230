// rule: expressions.literal
// A program prints a string.
System.print("Hello") // expect: Hello
