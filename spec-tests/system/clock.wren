// rule: system.clock
// The clock is a number, whatever it reads.
System.print(System.clock is Num) // expect: true
