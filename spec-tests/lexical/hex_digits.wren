// rule: lexical.hexadecimal
// Hex digits may be in either case.
System.print(0x09) // expect: 9
System.print(0xabcdef) // expect: 11259375
System.print(0xABCDEF) // expect: 11259375
System.print(0x1234567890) // expect: 78187493520
System.print(0xfA) // expect: 250
