// rule: lexical.invalid-character
// The delete character starts no token.
System.print(1) // expect error
