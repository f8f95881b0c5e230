// rule: lexical.source
// Bytes above 127 in a string literal stand for themselves.
System.print("größe ☃ 🐦") // expect: größe ☃ 🐦
