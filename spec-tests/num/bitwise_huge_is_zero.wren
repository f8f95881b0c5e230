// rule: num.bitwise-out-of-range
// NaN, infinities and magnitudes from 2^63 convert to 0 in bitwise operators (x86-64 result; undefined in C).
System.print([Num.nan | 0, Num.infinity | 0, -Num.infinity | 0, 1e19 | 0]) // expect: [0, 0, 0, 0]
