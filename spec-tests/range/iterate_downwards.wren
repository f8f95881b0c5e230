// rule: range.iterate
// A falling range counts down by one, with or without its end.
System.print((3..1).toList) // expect: [3, 2, 1]
System.print((3...1).toList) // expect: [3, 2]
System.print((0..-1).toList) // expect: [0, -1]
System.print((2...1).toList) // expect: [2]
