// rule: lexical.hexadecimal
// 0x1g is not a hex literal.
System.print(0x1g) // expect error
