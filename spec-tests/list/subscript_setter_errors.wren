// rule: list.subscript-setter
// A bad subscript leaves the list as it was.
var list = ["a"]
System.print(Fiber.new { list[-2] = 1 }.try()) // expect: Subscript out of bounds.
System.print(Fiber.new { list[0.5] = 1 }.try()) // expect: Subscript must be an integer.
System.print(Fiber.new { list["0"] = 1 }.try()) // expect: Subscript must be a number.
System.print(Fiber.new { list[0..0] = [1] }.try()) // expect: Subscript must be a number.
System.print(list) // expect: [a]
