// rule: num.from-string
// The largest and smallest doubles can be read, and zero with any exponent.
System.print(Num.fromString("1.7976931348623157e308") == Num.largest) // expect: true
System.print(Num.fromString("2.2250738585072014e-308") == Num.smallest) // expect: true
System.print(Num.fromString("0e999")) // expect: 0
System.print(Num.fromString("0e-999")) // expect: 0
