// rule: lexical.interpolation
// Only an opening parenthesis can follow a percent sign.
System.print("%[1)") // expect error
