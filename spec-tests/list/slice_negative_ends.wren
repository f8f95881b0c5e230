// rule: list.slice
// Either end may count from the back.
var list = ["a", "b", "c", "d"]
System.print(list[-4..-1]) // expect: [a, b, c, d]
System.print(list[-3..2]) // expect: [b, c]
System.print(list[1...-1]) // expect: [b, c]
System.print(list[-1..-4]) // expect: [d, c, b, a]
System.print(list[-1...-5]) // expect: [d, c, b, a]
System.print(list[-2...4]) // expect: [c, d]
