// rule: lexical.hexadecimal
// 0x1G is not a hex literal.
System.print(0x1G) // expect error
