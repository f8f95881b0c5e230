// rule: string.decoding
// A continuation byte or a byte from 0xf8 up starts nothing.
System.print("\x80\x80".codePoints[0]) // expect: -1
System.print("\xbf\x80".codePoints[0]) // expect: -1
System.print("\xf8\x80\x80\x80\x80".codePoints[0]) // expect: -1
System.print("\xff\x80\x80\x80".codePoints[0]) // expect: -1
