// rule: num.exp-log
// exp raises e to a power.
System.print(0.exp) // expect: 1
System.print(3.exp) // expect: 20.085536923188
System.print((-Num.infinity).exp) // expect: 0
System.print(710.exp) // expect: infinity
