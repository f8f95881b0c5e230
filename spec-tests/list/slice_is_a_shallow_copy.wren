// rule: list.slice
// A slice is a new list of the same elements.
var list = [[1], 2]
var copy = list[0..-1]
copy[0].add(1)
copy[1] = 3
copy.add(4)
System.print(list) // expect: [[1, 1], 2]
System.print(copy) // expect: [[1, 1], 3, 4]
