// rule: list.add-all
// addAll appends the elements of any sequence and returns that sequence.
var list = [1]
var more = [2, 3]
System.print(list.addAll(more) == more) // expect: true
System.print(list.addAll(4..5)) // expect: 4..5
list.addAll("ab")
list.addAll([])
System.print(list) // expect: [1, 2, 3, 4, 5, a, b]
System.print(more) // expect: [2, 3]
