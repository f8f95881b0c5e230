// rule: string.trim
// The default characters are code points too, so an overlong form of one is removed.
System.print("\xc0\xa0a\xc0\x89".trim(" \t").bytes.toList) // expect: [97]
System.print("\xc0\xa0a\xc0\x89".trim().bytes.toList) // expect: [97]
System.print("\xe0\x80\x8aa".trimStart().bytes.toList) // expect: [97]
System.print("a\xc0\x8d".trimEnd().bytes.toList) // expect: [97]
