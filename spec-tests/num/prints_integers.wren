// rule: num.to-string
// A whole number prints without a point.
System.print(0) // expect: 0
System.print(7) // expect: 7
System.print(1200) // expect: 1200
System.print(3.0) // expect: 3
System.print(4294967296) // expect: 4294967296
