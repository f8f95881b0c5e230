// rule: list.slice
// An exclusive range whose ends name one position is empty.
var list = ["a", "b", "c", "d"]
System.print(list[0...0]) // expect: []
System.print(list[3...3]) // expect: []
System.print(list[3...-1]) // expect: []
System.print(list[-4...0]) // expect: []
System.print([][0...0]) // expect: []
