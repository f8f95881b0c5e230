// rule: lexical.hexadecimal
// 0x1@ is not a hex literal.
System.print(0x1@) // expect error
