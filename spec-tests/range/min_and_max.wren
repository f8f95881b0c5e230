// rule: range.min-max
// min and max order the ends, and an excluded end still counts.
System.print((2..7).min) // expect: 2
System.print((2..7).max) // expect: 7
System.print((7..2).min) // expect: 2
System.print((7..2).max) // expect: 7
System.print((2...7).max) // expect: 7
System.print((7...-2).min) // expect: -2
System.print((3...3).min) // expect: 3
