// rule: num.abs
// abs removes the sign.
System.print(2.5.abs) // expect: 2.5
System.print((-2.5).abs) // expect: 2.5
System.print((-0).abs) // expect: 0
System.print((-Num.infinity).abs) // expect: infinity
