// rule: list.slice
// An exclusive end may be one step further out than an inclusive one, and no more.
var list = [1, 2]
System.print(Fiber.new { list[0..0.5] }.try()) // expect: Range end must be an integer.
System.print(Fiber.new { list[0...Num.nan] }.try()) // expect: Range end must be an integer.
System.print(Fiber.new { list[0...3] }.try()) // expect: Range end out of bounds.
System.print(Fiber.new { list[1..-3] }.try()) // expect: Range end out of bounds.
System.print(Fiber.new { list[1...-4] }.try()) // expect: Range end out of bounds.
System.print(Fiber.new { list[0..Num.infinity] }.try()) // expect: Range end out of bounds.
