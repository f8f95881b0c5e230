// rule: sequence.skip
// Every bad count gives the one message.
System.print(Fiber.new { [1].skip("1") }.try()) // expect: Count must be a non-negative integer.
System.print(Fiber.new { [1].skip(0.5) }.try()) // expect: Count must be a non-negative integer.
System.print(Fiber.new { [1].skip(Num.infinity) }.try()) // expect: Count must be a non-negative integer.
