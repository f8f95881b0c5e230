// rule: list.slice
// A slice runs backwards whenever its resolved end is before its start.
var list = ["a", "b", "c"]
System.print([list[2..-2], list[2...0], list[2...-4], list[1...-2]]) // expect: [[c, b], [c, b], [c, b, a], []]
System.print(["x", "y"][1..-2]) // expect: [y, x]
