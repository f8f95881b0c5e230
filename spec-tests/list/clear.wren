// rule: list.clear
// clear empties the list itself, which can then be used again.
var list = [1, 2]
var alias = list
System.print(list.clear()) // expect: null
System.print(alias) // expect: []
list.clear()
list.add(3)
System.print(alias) // expect: [3]
