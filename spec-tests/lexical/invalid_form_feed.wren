// rule: lexical.invalid-character
// The form feed character starts no token.
System.print(1) // expect error
