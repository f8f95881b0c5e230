// rule: lexical.invalid-character
// A character that starts no token is not a value.
System.print($) // expect error
