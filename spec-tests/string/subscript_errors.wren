// rule: string.subscript
// A subscript must be an integer or a range, and cannot be assigned.
System.print(Fiber.new { ""[0] }.try()) // expect: Subscript out of bounds.
System.print(Fiber.new { ""[-1] }.try()) // expect: Subscript out of bounds.
System.print(Fiber.new { "wren"[1.5] }.try()) // expect: Subscript must be an integer.
System.print(Fiber.new { "wren"["w"] }.try()) // expect: Subscript must be a number or a range.
System.print(Fiber.new { "wren"[null] }.try()) // expect: Subscript must be a number or a range.
System.print(Fiber.new { "wren"[0] = "W" }.try()) // expect: String does not implement '[_]=(_)'.
