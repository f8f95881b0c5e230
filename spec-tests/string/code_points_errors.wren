// rule: string.code-points
// The code point sequence checks its indexes and takes no range.
System.print(Fiber.new { "ab".codePoints[-3] }.try()) // expect: Index out of bounds.
System.print(Fiber.new { "ab".codePoints[0.5] }.try()) // expect: Index must be an integer.
System.print(Fiber.new { "ab".codePoints[0..1] }.try()) // expect: Index must be a number.
System.print(Fiber.new { "ab".codePoints.iterate("0") }.try()) // expect: Iterator must be a number.
System.print(Fiber.new { "ab".codePoints.iterate(0.5) }.try()) // expect: Iterator must be an integer.
System.print(Fiber.new { "ab".codePoints.iteratorValue(2) }.try()) // expect: Index out of bounds.
