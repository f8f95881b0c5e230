// rule: lexical.escape
// The sequence \X41 is not an escape.
System.print("\X41") // expect error
