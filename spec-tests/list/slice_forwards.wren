// rule: list.slice
// A rising range selects the elements between its ends.
var list = ["a", "b", "c", "d"]
System.print(list[0..3]) // expect: [a, b, c, d]
System.print(list[1..2]) // expect: [b, c]
System.print(list[0..0]) // expect: [a]
System.print(list[3..3]) // expect: [d]
System.print(list[0...4]) // expect: [a, b, c, d]
System.print(list[1...3]) // expect: [b, c]
System.print(list[0...1]) // expect: [a]
System.print(list[3...4]) // expect: [d]
