// rule: num.constants
// Each constant has its exact value.
System.print(Num.infinity) // expect: infinity
System.print(Num.nan) // expect: nan
System.print(Num.pi == 3.141592653589793) // expect: true
System.print(Num.tau == 6.283185307179586) // expect: true
System.print(Num.largest == 1.7976931348623157e308) // expect: true
System.print(Num.smallest == 2.2250738585072014e-308) // expect: true
System.print(Num.maxSafeInteger - 9007199254740000) // expect: 991
System.print(Num.minSafeInteger + 9007199254740000) // expect: -991
