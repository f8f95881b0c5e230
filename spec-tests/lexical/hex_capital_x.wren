// rule: lexical.hexadecimal
// 0X1f is not a hex literal.
System.print(0X1f) // expect error
