// rule: lexical.decimal
// A number cannot start with a dot.
System.print(.5) // expect error
