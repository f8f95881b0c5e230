// rule: string.trim
// Space, tab, carriage return and line feed are trimmed, and no other white space.
System.print(" \t\r\na \t\r\n".trim() == "a") // expect: true
System.print(" \t\r\na".trimStart() == "a") // expect: true
System.print("a \t\r\n".trimEnd() == "a") // expect: true
System.print("\va\f".trim() == "\va\f") // expect: true
System.print("\0a\u00a0".trim() == "\0a\u00a0") // expect: true
