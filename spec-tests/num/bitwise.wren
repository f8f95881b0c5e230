// rule: num.bitwise
// The operators combine their operands bit by bit.
System.print(12 & 10) // expect: 8
System.print(12 | 10) // expect: 14
System.print(12 ^ 10) // expect: 6
System.print(~12) // expect: 4294967283
