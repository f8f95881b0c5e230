// rule: num.bitwise-out-of-range
// A shift distance is taken modulo 32 (x86-64 result; undefined in C).
System.print(5 << 32) // expect: 5
System.print(5 << 33) // expect: 10
System.print(40 >> 35) // expect: 5
System.print(1 << -1) // expect: 2147483648
