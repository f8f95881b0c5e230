// rule: syntax.newline-ends-statement
// A line that starts with a minus is a statement of its own.
var height = 5
-2
System.print(height) // expect: 5
