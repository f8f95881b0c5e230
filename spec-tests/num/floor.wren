// rule: num.rounding
// floor rounds towards negative infinity.
System.print(4.9.floor) // expect: 4
System.print(4.floor) // expect: 4
System.print((-4.1).floor) // expect: -5
System.print((-0).floor) // expect: -0
System.print((-Num.infinity).floor) // expect: -infinity
