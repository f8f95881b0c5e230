// rule: lexical.escape
// The sequence \' is not an escape.
System.print("\'") // expect error
