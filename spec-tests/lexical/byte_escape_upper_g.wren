// rule: lexical.byte-escape
// The escape \x4G does not have two hex digits.
System.print("\x4G") // expect error
