// rule: num.min-max
// min and max choose the smaller and the larger number, on either side.
System.print(3.min(8)) // expect: 3
System.print(8.min(3)) // expect: 3
System.print(3.max(8)) // expect: 8
System.print(8.max(3)) // expect: 8
System.print((-3).min(-8)) // expect: -8
System.print((-0).min(0)) // expect: -0
System.print((-0).max(0)) // expect: 0
