// rule: lexical.byte-escape
// The escape \x does not have two hex digits.
System.print("\x") // expect error
