// rule: lexical.escape
// The sequence \N is not an escape.
System.print("\N") // expect error
