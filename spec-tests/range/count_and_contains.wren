// rule: range.as-sequence
// Only the numbers that a range steps on are in it.
System.print((1..4).count) // expect: 4
System.print((4...1).count) // expect: 3
System.print((1..4).contains(4)) // expect: true
System.print((1...4).contains(4)) // expect: false
System.print((1..4).contains(2.5)) // expect: false
System.print((1..4).contains("2")) // expect: false
System.print((1...1).isEmpty) // expect: true
System.print((1..0).isEmpty) // expect: false
