// rule: lexical.unicode-escape
// The escape \U0000004 has too few hex digits.
System.print("\U0000004") // expect error
