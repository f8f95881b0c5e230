// rule: lexical.unicode-escape
// The escape \u00z1 has too few hex digits.
System.print("\u00z1") // expect error
