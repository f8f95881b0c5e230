// rule: lexical.invalid-character
// The apostrophe character starts no token.
System.print(1)' // expect error
