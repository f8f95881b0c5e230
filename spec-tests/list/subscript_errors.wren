// rule: list.subscript
// A subscript must be an integer or a range.
System.print(Fiber.new { [][0] }.try()) // expect: Subscript out of bounds.
System.print(Fiber.new { [][-1] }.try()) // expect: Subscript out of bounds.
System.print(Fiber.new { [1, 2][4294967296] }.try()) // expect: Subscript out of bounds.
System.print(Fiber.new { [1, 2][0.5] }.try()) // expect: Subscript must be an integer.
System.print(Fiber.new { [1, 2]["0"] }.try()) // expect: Subscript must be a number or a range.
System.print(Fiber.new { [1, 2][null] }.try()) // expect: Subscript must be a number or a range.
System.print(Fiber.new { [1, 2][[0]] }.try()) // expect: Subscript must be a number or a range.
