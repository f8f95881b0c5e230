// rule: num.bitwise-out-of-range
// Bitwise operands are truncated and wrapped modulo 2^32 (x86-64 result; undefined in C).
System.print([-1 | 0, -2.9 | 0, ~(-1), -8 >> 1]) // expect: [4294967295, 4294967294, 0, 2147483644]
System.print([4294967296 | 0, 4294967301 | 0, 1e15 | 0]) // expect: [0, 5, 2764472320]
