// rule: lexical.decimal
// A number cannot end with a dot.
System.print(5.) // expect error