// rule: lexical.hexadecimal
// The characters next to the digits in ASCII end a hex literal.
System.print(0x10/2) // expect: 8
System.print(true?0xf:0) // expect: 15
System.print(0x1e+2) // expect: 32
