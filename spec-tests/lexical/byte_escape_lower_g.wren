// rule: lexical.byte-escape
// The escape \xg4 does not have two hex digits.
System.print("\xg4") // expect error
