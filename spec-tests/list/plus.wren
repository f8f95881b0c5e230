// rule: list.plus
// + makes a new list and leaves its operands alone.
var left = [1, 2]
var right = [3]
System.print(left + right) // expect: [1, 2, 3]
System.print(left + left) // expect: [1, 2, 1, 2]
System.print([] + right) // expect: [3]
System.print([] + []) // expect: []
System.print(left) // expect: [1, 2]
System.print(right) // expect: [3]
System.print(left + [] == left) // expect: false
