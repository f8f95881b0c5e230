// rule: num.from-string
// Hexadecimal text may have a sign, a point and a binary exponent.
System.print(Num.fromString("0xfF")) // expect: 255
System.print(Num.fromString("-0x10")) // expect: -16
System.print(Num.fromString("0x.8")) // expect: 0.5
System.print(Num.fromString("0x3P-1")) // expect: 1.5
System.print(Num.fromString("0x10000000000000000")) // expect: 1.844674407371e+19
System.print(Num.fromString("0x1p")) // expect: null
