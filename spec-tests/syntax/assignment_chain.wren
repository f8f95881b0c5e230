// rule: syntax.assignment
// Assignment groups from the right and takes everything after it.
var a
var b
a = b = 1 + 2
System.print(a) // expect: 3
System.print(b) // expect: 3
