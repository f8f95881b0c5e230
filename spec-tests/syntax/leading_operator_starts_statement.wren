// rule: syntax.newline-ends-statement
// A line starting with - or [ is a new statement, never a continuation.
var total = 10
  - 4
System.print(total) // expect: 10
var row = [7, 8]
  [0]
System.print(row) // expect: [7, 8]
