// rule: lexical.escape
// The sequence \1 is not an escape.
System.print("\1") // expect error
