// rule: string.from-byte
// Each byte from 0 to 255 becomes a string of exactly that byte.
System.print(String.fromByte(87)) // expect: W
System.print(String.fromByte(0) == "\x00") // expect: true
System.print(String.fromByte(128) == "\x80") // expect: true
System.print(String.fromByte(255) == "\xff") // expect: true
System.print(String.fromByte(206) + String.fromByte(187)) // expect: λ
