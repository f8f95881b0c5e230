// rule: num.rounding
// round goes to the nearest whole number.
System.print(4.49.round) // expect: 4
System.print(4.5.round) // expect: 5
System.print((-4.49).round) // expect: -4
System.print((-4.5).round) // expect: -5
System.print(4503599627370497.round - 4503599627370496) // expect: 1
System.print(Num.infinity.round) // expect: infinity
