// rule: string.decoding
// A sequence needs all its continuation bytes before the string ends.
System.print("\xc3".codePoints[0]) // expect: -1
System.print("\xe2\x82".codePoints[0]) // expect: -1
System.print("\xf0\x9f\x90".codePoints[0]) // expect: -1
System.print("ab\xe2\x82".codePoints[2]) // expect: -1
System.print("ab\xe2\x82\xac".codePoints[2]) // expect: 8364
