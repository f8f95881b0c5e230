// rule: list.swap
// Each message says which index is wrong.
var list = [1, 2]
System.print(Fiber.new { list.swap("0", 1) }.try()) // expect: Index 0 must be a number.
System.print(Fiber.new { list.swap(0.5, 1) }.try()) // expect: Index 0 must be an integer.
System.print(Fiber.new { list.swap(-3, 1) }.try()) // expect: Index 0 out of bounds.
System.print(Fiber.new { list.swap(0, "1") }.try()) // expect: Index 1 must be a number.
System.print(Fiber.new { list.swap(0, 0.5) }.try()) // expect: Index 1 must be an integer.
System.print(Fiber.new { list.swap(0, 2) }.try()) // expect: Index 1 out of bounds.
System.print(Fiber.new { list.swap(0, -3) }.try()) // expect: Index 1 out of bounds.
System.print(list) // expect: [1, 2]
