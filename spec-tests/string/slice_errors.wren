// rule: string.slice
// A slice checks its start and then its end.
System.print(Fiber.new { "planet"[6..6] }.try()) // expect: Range start out of bounds.
System.print(Fiber.new { "planet"[-7..0] }.try()) // expect: Range start out of bounds.
System.print(Fiber.new { "planet"[0.5..9] }.try()) // expect: Range start must be an integer.
System.print(Fiber.new { "planet"[0..1.5] }.try()) // expect: Range end must be an integer.
System.print(Fiber.new { "planet"[0...7] }.try()) // expect: Range end out of bounds.
System.print(Fiber.new { "planet"[0..-7] }.try()) // expect: Range end out of bounds.
System.print(Fiber.new { "planet"[0...-8] }.try()) // expect: Range end out of bounds.
