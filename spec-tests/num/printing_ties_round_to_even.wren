// rule: num.to-string
// An exact tie at the fifteenth digit rounds to even when printed.
System.print(10000000000000.5) // expect: 10000000000000
System.print(10000000000001.5) // expect: 10000000000002
System.print(99999999999999.5) // expect: 1e+14
