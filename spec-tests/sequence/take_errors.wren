// rule: sequence.take
// Every bad count gives the one message.
System.print(Fiber.new { [1].take(null) }.try()) // expect: Count must be a non-negative integer.
System.print(Fiber.new { [1].take(0.5) }.try()) // expect: Count must be a non-negative integer.
System.print(Fiber.new { [1].take(Num.infinity) }.try()) // expect: Count must be a non-negative integer.
