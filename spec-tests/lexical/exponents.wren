// rule: lexical.exponent
// An exponent scales a literal by a power of ten.
System.print(2e3) // expect: 2000
System.print(2E3) // expect: 2000
System.print(2e+3) // expect: 2000
System.print(25e-2) // expect: 0.25
System.print(1.5E-1) // expect: 0.15
System.print(0e9) // expect: 0
System.print(1e010) // expect: 10000000000
