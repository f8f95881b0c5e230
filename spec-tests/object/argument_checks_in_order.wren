// rule: object.argument-checks
// An index is checked for its class, then for a fraction, then against the bounds.
System.print(Fiber.new { "abc".bytes["1"] }.try()) // expect: Index must be a number.
System.print(Fiber.new { "abc".bytes[99.5] }.try()) // expect: Index must be an integer.
System.print(Fiber.new { "abc".bytes[-0.5] }.try()) // expect: Index must be an integer.
System.print(Fiber.new { "abc".bytes[Num.nan] }.try()) // expect: Index must be an integer.
System.print(Fiber.new { "abc".bytes[Num.infinity] }.try()) // expect: Index out of bounds.
System.print(Fiber.new { "abc".bytes[-Num.infinity] }.try()) // expect: Index out of bounds.
