// rule: range.iterate
// The steps start at from, and need not land on the end.
System.print((0.5..3).toList) // expect: [0.5, 1.5, 2.5]
System.print((0.5...2.5).toList) // expect: [0.5, 1.5]
System.print((1...2.5).toList) // expect: [1, 2]
System.print((3..0.5).toList) // expect: [3, 2, 1]
System.print((1..1.5).toList) // expect: [1]
