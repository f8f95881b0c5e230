// rule: list.sort-order
// A failed comparison leaves the list partly rearranged.
var list = [5, 1, null, 3]
System.print(Fiber.new { list.sort() }.try()) // expect: Null does not implement '<(_)'.
System.print(list) // expect: [1, 5, null, 3]
