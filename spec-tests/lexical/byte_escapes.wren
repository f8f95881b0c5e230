// rule: lexical.byte-escape
// A byte escape takes exactly two digits.
System.print("\x41\x7a\x4A\x39\x30") // expect: AzJ90
System.print("\x4f\x4F") // expect: OO
System.print("\x414") // expect: A4
System.print("\xc3\xa9") // expect: é
