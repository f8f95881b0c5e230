// rule: list.times
// Every bad count gives the one message.
System.print(Fiber.new { [1] * "2" }.try()) // expect: Count must be a non-negative integer.
System.print(Fiber.new { [1] * 0.5 }.try()) // expect: Count must be a non-negative integer.
System.print(Fiber.new { [] * Num.infinity }.try()) // expect: Count must be a non-negative integer.
