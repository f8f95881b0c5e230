// rule: lexical.unicode-escape
// The encoding grows by a byte after 7f, 7ff and ffff.
System.print("\u0000" == "\x00") // expect: true
System.print("\u007f" == "\x7f") // expect: true
System.print("\u0080" == "\xc2\x80") // expect: true
System.print("\u07ff" == "\xdf\xbf") // expect: true
System.print("\u0800" == "\xe0\xa0\x80") // expect: true
System.print("\ud800" == "\xed\xa0\x80") // expect: true
System.print("\uffff" == "\xef\xbf\xbf") // expect: true
System.print("\U00010000" == "\xf0\x90\x80\x80") // expect: true
System.print("\U0010ffff" == "\xf4\x8f\xbf\xbf") // expect: true
