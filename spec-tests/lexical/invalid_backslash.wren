// rule: lexical.invalid-character
// The backslash character starts no token.
System.print(1)\ // expect error
