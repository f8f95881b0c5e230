// rule: string.from-byte
// A byte must be an integer before its range is looked at.
System.print(Fiber.new { String.fromByte(null) }.try()) // expect: Byte must be a number.
System.print(Fiber.new { String.fromByte(255.5) }.try()) // expect: Byte must be an integer.
