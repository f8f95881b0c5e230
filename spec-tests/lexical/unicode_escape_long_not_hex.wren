// rule: lexical.unicode-escape
// The escape \U0041 and has too few hex digits.
System.print("\U0041 and") // expect error
