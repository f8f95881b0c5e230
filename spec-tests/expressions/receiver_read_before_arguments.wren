// rule: expressions.call-order
// The receiver or left operand is read before the right side can reassign its variable.
var n = 1
System.print(n + (n = 10) + n) // expect: 21
var first = [0]
var target = first
target[0] = (target = [5])[0] + 1
System.print([first, target]) // expect: [[6], [5]]
