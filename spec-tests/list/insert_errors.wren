// rule: list.insert
// A bad index leaves the list as it was.
var list = [1, 2]
System.print(Fiber.new { list.insert(-4, "x") }.try()) // expect: Index out of bounds.
System.print(Fiber.new { list.insert(0.5, "x") }.try()) // expect: Index must be an integer.
System.print(Fiber.new { list.insert("x", 0) }.try()) // expect: Index must be a number.
System.print(list) // expect: [1, 2]
