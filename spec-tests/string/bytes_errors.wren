// rule: string.bytes
// The byte sequence checks its indexes and takes no range.
System.print(Fiber.new { "ab".bytes[-3] }.try()) // expect: Index out of bounds.
System.print(Fiber.new { "".bytes[0] }.try()) // expect: Index out of bounds.
System.print(Fiber.new { "ab".bytes[0.5] }.try()) // expect: Index must be an integer.
System.print(Fiber.new { "ab".bytes[0..1] }.try()) // expect: Index must be a number.
System.print(Fiber.new { "ab".bytes.iterate("0") }.try()) // expect: Iterator must be a number.
System.print(Fiber.new { "ab".bytes.iterate(0.5) }.try()) // expect: Iterator must be an integer.
System.print(Fiber.new { "ab".bytes.iteratorValue(null) }.try()) // expect: Index must be a number.
System.print(Fiber.new { "ab".bytes.iteratorValue(2) }.try()) // expect: Index out of bounds.
