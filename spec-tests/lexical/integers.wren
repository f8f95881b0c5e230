// rule: lexical.decimal
// A run of digits is a number.
System.print(0) // expect: 0
System.print(9) // expect: 9
System.print(1234567890) // expect: 1234567890
System.print(9009) // expect: 9009
