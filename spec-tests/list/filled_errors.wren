// rule: list.filled
// The size must be an integer before its sign is looked at.
System.print(Fiber.new { List.filled("2", 0) }.try()) // expect: Size must be a number.
System.print(Fiber.new { List.filled(2.5, 0) }.try()) // expect: Size must be an integer.
System.print(Fiber.new { List.filled(-2.5, 0) }.try()) // expect: Size must be an integer.
System.print(Fiber.new { List.filled(-Num.infinity, 0) }.try()) // expect: Size cannot be negative.
