// rule: sequence.take
// take keeps the first elements, or all if there are too few.
var list = ["a", "b", "c"]
System.print(list.take(0).toList) // expect: []
System.print(list.take(1).toList) // expect: [a]
System.print(list.take(2).toList) // expect: [a, b]
System.print(list.take(3).toList) // expect: [a, b, c]
System.print(list.take(4).toList) // expect: [a, b, c]
System.print([].take(1).toList) // expect: []
System.print(TakeSequence.new(list, 1).toList) // expect: [a]
