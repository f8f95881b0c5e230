// rule: lexical.invalid-character
// The form_feed character starts no token.
System.print(1) // expect error
