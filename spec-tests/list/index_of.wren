// rule: list.index-of
// indexOf finds the first element that is the same as its argument.
var list = ["a", 2, null, "a", 1..2, [3], false]
System.print(list.indexOf("a")) // expect: 0
System.print(list.indexOf(2)) // expect: 1
System.print(list.indexOf(null)) // expect: 2
System.print(list.indexOf(1..2)) // expect: 4
System.print(list.indexOf(false)) // expect: 6
System.print(list.indexOf("2")) // expect: -1
System.print(list.indexOf([3])) // expect: -1
System.print(list.indexOf(list[5])) // expect: 5
System.print([].indexOf(null)) // expect: -1
