// rule: list.add-all
// A lazy view of the list itself sees what has been appended so far.
var list = [1]
list.addAll(list.map {|n| n * 2 }.take(4))
System.print(list) // expect: [1, 2, 4, 8, 16]
