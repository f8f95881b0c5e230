// rule: string.decoding
// Surrogates, overlong forms and values above 0x10ffff decode to their bits.
System.print("\xed\xa0\x80".codePoints[0]) // expect: 55296
System.print("\xc1\x81".codePoints[0]) // expect: 65
System.print("\xf7\xbf\xbf\xbf".codePoints[0]) // expect: 2097151
