// rule: list.sort
// sort puts numbers in rising order, in place, and returns the list.
var list = [5, -1, 3, 5, 0.5, 9, 2]
System.print(list.sort() == list) // expect: true
System.print(list) // expect: [-1, 0.5, 2, 3, 5, 5, 9]
System.print([1, 2, 3, 4].sort()) // expect: [1, 2, 3, 4]
System.print([4, 3, 2, 1].sort()) // expect: [1, 2, 3, 4]
System.print([2, 1].sort()) // expect: [1, 2]
