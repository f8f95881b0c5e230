// rule: num.comparison
// Each comparison is tried below, at and above its bound.
System.print(2 < 3) // expect: true
System.print(3 < 3) // expect: false
System.print(4 < 3) // expect: false
System.print(2 <= 3) // expect: true
System.print(3 <= 3) // expect: true
System.print(4 <= 3) // expect: false
System.print(2 > 3) // expect: false
System.print(3 > 3) // expect: false
System.print(4 > 3) // expect: true
System.print(2 >= 3) // expect: false
System.print(3 >= 3) // expect: true
System.print(4 >= 3) // expect: true
System.print(-3 < -2.5) // expect: true
