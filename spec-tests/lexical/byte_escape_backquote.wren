// rule: lexical.byte-escape
// The escape \x4` does not have two hex digits.
System.print("\x4`") // expect error
