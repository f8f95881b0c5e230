// rule: num.equality
// The zeros are equal, and NaN is not equal to itself.
System.print(0 == -0) // expect: true
System.print(0 != -0) // expect: false
System.print(0 / 0 == 0 / 0) // expect: false
System.print(0 / 0 != 0 / 0) // expect: true
System.print(1 / 0 == 2 / 0) // expect: true
