// rule: syntax.assignment
// The value of an assignment may be a conditional.
var a
a = false ? 1 : 2
System.print(a) // expect: 2
