// rule: range.iterate
// A rising range counts up by one, with or without its end.
System.print((1..3).toList) // expect: [1, 2, 3]
System.print((1...3).toList) // expect: [1, 2]
System.print((-1..1).toList) // expect: [-1, 0, 1]
System.print((1...2).toList) // expect: [1]
