// rule: string.from-code-point
// A code point must be an integer before its range is looked at.
System.print(Fiber.new { String.fromCodePoint("W") }.try()) // expect: Code point must be a number.
System.print(Fiber.new { String.fromCodePoint(87.5) }.try()) // expect: Code point must be an integer.
System.print(Fiber.new { String.fromCodePoint(-0.5) }.try()) // expect: Code point must be an integer.
