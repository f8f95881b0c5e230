// rule: range.iterate
// The iterator is checked against the end only.
System.print((1..3).iterate(null)) // expect: 1
System.print((1..3).iterate(1.5)) // expect: 2.5
System.print((1..3).iterate(-9)) // expect: -8
System.print((1..3).iterate(3)) // expect: false
System.print((1...3).iterate(2)) // expect: false
System.print((1...3).iterate(7)) // expect: false
System.print((3..1).iterate(9)) // expect: 8
System.print((3..1).iterate(1)) // expect: false
System.print((4..4).iterate(5)) // expect: 4
System.print((4..4).iterate(3)) // expect: false
