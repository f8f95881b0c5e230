// rule: sequence.count
// count goes through a sequence that does not know its length.
System.print((1...1).count) // expect: 0
System.print((1..1).count) // expect: 1
System.print((1..5).count) // expect: 5
