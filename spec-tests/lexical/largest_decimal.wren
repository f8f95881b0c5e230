// rule: lexical.number-range
// The largest double and the smallest normal one can be written.
System.print(1.7976931348623157e308) // expect: 1.7976931348623e+308
System.print(2.2250738585072014e-308) // expect: 2.2250738585072e-308
System.print(0e999) // expect: 0
