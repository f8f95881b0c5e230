// rule: errors.runtime
// Index errors distinguish type, integer and bounds; infinity counts as an integer and NaN does not.
var list = [1]
System.print(Fiber.new { list[1 / 0] }.try()) // expect: Subscript out of bounds.
System.print(Fiber.new { list[0 / 0] }.try()) // expect: Subscript must be an integer.
System.print(Fiber.new { list[0..0] = 1 }.try()) // expect: Subscript must be a number.
System.print(Fiber.new { list.swap(0, 1) }.try()) // expect: Index 1 out of bounds.
System.print(list[-0]) // expect: 1
