// rule: list.slice
// The start is checked first, even in a range that is empty.
var list = [1, 2]
System.print(Fiber.new { list[0.5..0.5] }.try()) // expect: Range start must be an integer.
System.print(Fiber.new { list[Num.nan..1] }.try()) // expect: Range start must be an integer.
System.print(Fiber.new { list[9..0.5] }.try()) // expect: Range start out of bounds.
System.print(Fiber.new { list[-3..0] }.try()) // expect: Range start out of bounds.
System.print(Fiber.new { list[2..2] }.try()) // expect: Range start out of bounds.
System.print(Fiber.new { list[2..-2] }.try()) // expect: Range start out of bounds.
System.print(Fiber.new { list[2...-1] }.try()) // expect: Range start out of bounds.
System.print(Fiber.new { list[2...0] }.try()) // expect: Range start out of bounds.
System.print(Fiber.new { list[3...3] }.try()) // expect: Range start out of bounds.
System.print(Fiber.new { [][0..0] }.try()) // expect: Range start out of bounds.
