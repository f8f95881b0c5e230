// rule: list.times
// * makes a new list that repeats the elements without copying them.
var list = [1, [2]]
System.print(list * 2) // expect: [1, [2], 1, [2]]
System.print(list * 1) // expect: [1, [2]]
System.print(list * 0) // expect: []
System.print([] * 4) // expect: []
System.print(list * 1 == list) // expect: false
System.print((list * 2)[3] == list[1]) // expect: true
