// rule: num.to-string
// Printing keeps 14 significant digits and rounds the rest.
System.print(1.2345678901234) // expect: 1.2345678901234
System.print(1.23456789012344) // expect: 1.2345678901234
System.print(1.23456789012346) // expect: 1.2345678901235
System.print(0.0012345678901234) // expect: 0.0012345678901234
System.print(1.0000000000001) // expect: 1.0000000000001
System.print(1.00000000000001) // expect: 1
System.print(0.999999999999999) // expect: 1
