// rule: lexical.invalid-character
// The dollar character starts no token.
System.print(1)$ // expect error
