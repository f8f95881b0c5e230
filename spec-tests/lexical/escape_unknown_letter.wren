// rule: lexical.escape
// The sequence \q is not an escape.
System.print("\q") // expect error
