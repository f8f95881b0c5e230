// rule: num.to-string
// Exponent notation starts below 0.0001, judged after rounding.
System.print(0.0001) // expect: 0.0001
System.print(0.000099) // expect: 9.9e-05
System.print(0.00001) // expect: 1e-05
System.print(0.0000999999999999999) // expect: 0.0001
System.print(1.5e-10) // expect: 1.5e-10
System.print(1e-300) // expect: 1e-300
