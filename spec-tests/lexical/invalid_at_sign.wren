// rule: lexical.invalid-character
// The at_sign character starts no token.
System.print(1)@ // expect error
