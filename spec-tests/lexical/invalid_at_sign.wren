// rule: lexical.invalid-character
// The at sign character starts no token.
System.print(1)@ // expect error
