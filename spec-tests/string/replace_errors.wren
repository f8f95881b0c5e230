// rule: string.replace
// The text to find is checked first, and the replacement even if nothing matches.
System.print(Fiber.new { "abc".replace(1, 2) }.try()) // expect: From must be a non-empty string.
System.print(Fiber.new { "abc".replace("", 2) }.try()) // expect: From must be a non-empty string.
System.print(Fiber.new { "abc".replace("x", 2) }.try()) // expect: To must be a string.
