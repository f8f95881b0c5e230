// rule: list.slice
// A falling range selects the elements in reverse.
var list = ["a", "b", "c", "d"]
System.print(list[3..0]) // expect: [d, c, b, a]
System.print(list[2..1]) // expect: [c, b]
System.print(list[3...0]) // expect: [d, c, b]
System.print(list[1...0]) // expect: [b]
System.print(list[0...-5]) // expect: [a]
