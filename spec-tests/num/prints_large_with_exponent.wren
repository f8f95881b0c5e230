// rule: num.to-string
// Exponent notation starts at 10^14.
System.print(10000000000000) // expect: 10000000000000
System.print(99999999999999) // expect: 99999999999999
System.print(100000000000000) // expect: 1e+14
System.print(123456789012346) // expect: 1.2345678901235e+14
System.print(2.5e99) // expect: 2.5e+99
System.print(1e100) // expect: 1e+100
