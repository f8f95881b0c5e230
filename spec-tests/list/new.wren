// rule: list.new
// Each call makes a separate empty list.
var first = List.new()
System.print(first) // expect: []
first.add(1)
System.print(first) // expect: [1]
System.print(List.new()) // expect: []
