// rule: string.index-of
// The text is checked before the start.
System.print(Fiber.new { "banana".indexOf(null, 99) }.try()) // expect: Argument must be a string.
System.print(Fiber.new { "banana".indexOf("a", "1") }.try()) // expect: Start must be a number.
System.print(Fiber.new { "banana".indexOf("a", 1.5) }.try()) // expect: Start must be an integer.
System.print(Fiber.new { "banana".indexOf("a", -7) }.try()) // expect: Start out of bounds.
System.print(Fiber.new { "".indexOf("", 0) }.try()) // expect: Start out of bounds.
