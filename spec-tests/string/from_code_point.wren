// rule: string.from-code-point
// A code point becomes a string of one character.
System.print(String.fromCodePoint(87)) // expect: W
System.print(String.fromCodePoint(955)) // expect: λ
System.print(String.fromCodePoint(8364)) // expect: €
System.print(String.fromCodePoint(128038)) // expect: 🐦
