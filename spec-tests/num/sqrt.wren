// rule: num.roots
// sqrt is NaN below zero.
System.print(49.sqrt) // expect: 7
System.print(0.25.sqrt) // expect: 0.5
System.print(2.sqrt == 1.4142135623730951) // expect: true
System.print((-0).sqrt) // expect: -0
System.print((-4).sqrt) // expect: nan
System.print(Num.infinity.sqrt) // expect: infinity
