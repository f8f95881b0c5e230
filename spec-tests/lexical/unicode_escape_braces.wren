// rule: lexical.unicode-escape
// The escape \u{41} has too few hex digits.
System.print("\u{41}") // expect error
