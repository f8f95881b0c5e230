// rule: range.iterate
// A range with an infinite end goes on without one.
System.print((1..Num.infinity).take(3).toList) // expect: [1, 2, 3]
System.print((1...-Num.infinity).take(3).toList) // expect: [1, 0, -1]
