// rule: list.remove-at
// A bad index leaves the list as it was.
var list = [1, 2]
System.print(Fiber.new { list.removeAt(-3) }.try()) // expect: Index out of bounds.
System.print(Fiber.new { list.removeAt(0.5) }.try()) // expect: Index must be an integer.
System.print(Fiber.new { list.removeAt(0..1) }.try()) // expect: Index must be a number.
System.print(Fiber.new { [].removeAt(0) }.try()) // expect: Index out of bounds.
System.print(list) // expect: [1, 2]
