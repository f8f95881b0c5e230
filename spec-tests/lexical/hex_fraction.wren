// rule: lexical.hexadecimal
// 0x1.8 is not a hex literal.
System.print(0x1.8) // expect error
