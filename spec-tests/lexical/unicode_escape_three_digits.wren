// rule: lexical.unicode-escape
// The escape \u004 has too few hex digits.
System.print("\u004") // expect error
