// rule: lexical.hexadecimal
// 1x1 is not a hex literal.
System.print(1x1) // expect error
