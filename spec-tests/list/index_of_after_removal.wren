// rule: list.index-of
// An element removed from the end is no longer found.
var list = [1, 2, 3]
list.removeAt(-1)
System.print(list.indexOf(3)) // expect: -1
