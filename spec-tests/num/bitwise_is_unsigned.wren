// rule: num.bitwise
// All 32 bits take part, and the top one is not a sign.
System.print(4294967295 & 2147483649) // expect: 2147483649
System.print(2147483648 | 1) // expect: 2147483649
System.print(4294967295 ^ 1) // expect: 4294967294
System.print(~0) // expect: 4294967295
System.print(~4294967295) // expect: 0
System.print(~2147483648) // expect: 2147483647
