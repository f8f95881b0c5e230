// rule: string.decoding
// Each following byte must be from 0x80 to 0xbf.
System.print("\xc3\x7f".codePoints[0]) // expect: -1
System.print("\xc3\xc0".codePoints[0]) // expect: -1
System.print("\xe2z\xac".codePoints[0]) // expect: -1
System.print("\xe2\x82z".codePoints[0]) // expect: -1
System.print("\xf0\x9f\x90z".codePoints[0]) // expect: -1
