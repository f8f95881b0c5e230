// rule: syntax.conditional
// Either branch may be an assignment.
var a = 0
var b = 0
true ? a = 1 : b = 2
false ? a = 3 : b = 4
System.print(a) // expect: 1
System.print(b) // expect: 4
