// rule: lexical.invalid-character
// The backquote character starts no token.
System.print(1)` // expect error
