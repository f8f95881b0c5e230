// rule: syntax.precedence
// Calls and subscripts bind tighter than prefix and infix operators.
var list = [4]
System.print(-list[0]) // expect: -4
System.print(!list.isEmpty) // expect: true
System.print(2 * list[0].sqrt) // expect: 4
System.print(-1..2) // expect: -1..2
