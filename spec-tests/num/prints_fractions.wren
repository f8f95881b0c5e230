// rule: num.to-string
// A fraction prints without trailing zeros.
System.print(0.5) // expect: 0.5
System.print(12.250) // expect: 12.25
System.print(0.1) // expect: 0.1
System.print(100.001) // expect: 100.001
