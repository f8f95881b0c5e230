// rule: system.print
// Each print ends its line.
System.print("first") // expect: first
System.print() // expect:
System.print("") // expect:
System.print("two\nlines") // expect: two
// expect: lines
