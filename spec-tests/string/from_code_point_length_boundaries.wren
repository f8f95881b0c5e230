// rule: string.from-code-point
// The encoding grows by a byte after 0x7f, 0x7ff and 0xffff.
System.print(String.fromCodePoint(0) == "\x00") // expect: true
System.print(String.fromCodePoint(0x7f) == "\x7f") // expect: true
System.print(String.fromCodePoint(0x80) == "\xc2\x80") // expect: true
System.print(String.fromCodePoint(0x7ff) == "\xdf\xbf") // expect: true
System.print(String.fromCodePoint(0x800) == "\xe0\xa0\x80") // expect: true
System.print(String.fromCodePoint(0xd800) == "\xed\xa0\x80") // expect: true
System.print(String.fromCodePoint(0xffff) == "\xef\xbf\xbf") // expect: true
System.print(String.fromCodePoint(0x10000) == "\xf0\x90\x80\x80") // expect: true
System.print(String.fromCodePoint(0xfffff) == "\xf3\xbf\xbf\xbf") // expect: true
System.print(String.fromCodePoint(0x10ffff) == "\xf4\x8f\xbf\xbf") // expect: true
