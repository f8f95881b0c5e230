// rule: num.bitwise
// An operand is truncated, not rounded.
System.print(5.9 | 0) // expect: 5
System.print(0 | 5.9) // expect: 5
System.print(-0.9 | 0) // expect: 0
System.print(~0.9) // expect: 4294967295
