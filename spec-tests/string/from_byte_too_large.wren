// rule: string.from-byte
// The first integer above the range is refused.
String.fromByte(256) // expect runtime error: Byte cannot be greater than 0xff.
