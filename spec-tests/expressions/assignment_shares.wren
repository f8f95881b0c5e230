// rule: expressions.assignment
// Two variables can hold one list.
var first = [1]
var second
second = first
second.add(2)
System.print(first) // expect: [1, 2]
