// rule: string.times
// Every bad count gives the one message.
System.print(Fiber.new { "la" * "2" }.try()) // expect: Count must be a non-negative integer.
System.print(Fiber.new { "la" * 1.5 }.try()) // expect: Count must be a non-negative integer.
System.print(Fiber.new { "la" * Num.nan }.try()) // expect: Count must be a non-negative integer.
System.print(Fiber.new { "" * Num.infinity }.try()) // expect: Count must be a non-negative integer.
