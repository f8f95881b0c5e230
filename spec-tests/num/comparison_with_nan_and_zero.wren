// rule: num.comparison
// NaN is unordered and the two zeros are equal.
System.print(0 / 0 < 1) // expect: false
System.print(0 / 0 <= 1) // expect: false
System.print(0 / 0 > 1) // expect: false
System.print(0 / 0 >= 1) // expect: false
System.print(1 <= 0 / 0) // expect: false
System.print(1 >= 0 / 0) // expect: false
System.print(-0 < 0) // expect: false
System.print(-0 >= 0) // expect: true
