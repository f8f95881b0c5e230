// rule: string.from-byte
// The first integer below the range is refused.
String.fromByte(-1) // expect runtime error: Byte cannot be negative.
