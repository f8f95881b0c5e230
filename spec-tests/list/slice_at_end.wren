// rule: list.slice
// A slice may start at count only as count..-1 or count...count.
var list = [1, 2]
System.print([list[2..-1], list[2...2], [][0..-1]]) // expect: [[], [], []]
System.print(Fiber.new { list[2..1] }.try()) // expect: Range start out of bounds.
System.print(Fiber.new { [][0...-1] }.try()) // expect: Range start out of bounds.
