// rule: lexical.invalid-character
// The semicolon character starts no token.
System.print(1); // expect error
