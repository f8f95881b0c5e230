// rule: lexical.unicode-escape
// A \U escape above 0x10ffff compiles and contributes no bytes.
System.print("a\U00110000b".bytes.toList) // expect: [97, 98]
