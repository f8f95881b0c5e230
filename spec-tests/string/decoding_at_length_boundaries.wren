// rule: string.decoding
// The first and last code point of each encoded length decode.
System.print("\x00".codePoints[0]) // expect: 0
System.print("\x7f".codePoints[0]) // expect: 127
System.print("\xc2\x80".codePoints[0]) // expect: 128
System.print("\xdf\xbf".codePoints[0]) // expect: 2047
System.print("\xe0\xa0\x80".codePoints[0]) // expect: 2048
System.print("\xef\xbf\xbf".codePoints[0]) // expect: 65535
System.print("\xf0\x90\x80\x80".codePoints[0]) // expect: 65536
System.print("\xf3\xbf\xbf\xbf".codePoints[0]) // expect: 1048575
System.print("\xf4\x8f\xbf\xbf".codePoints[0]) // expect: 1114111
